#pragma once

#include "core/experiment/ratings.h"
#include "core/experiment/study.h"
#include "db/sqlite.h"

#include <span>

namespace auricle {

/// Writes the study's own settings and those of its parts, but no items.
void storeOutline(Database& file, const Study& study, std::string_view planText);

/// Adds a part without items and returns its number, which counts from 1.
int storePart(Database& file, const PartSettings& settings, const Scale& scale,
              const ConditionRoles& roles);

/// The reference comes first. Parts are numbered from 0.
void storeItem(Database& file, std::size_t part, std::string_view name,
               std::span<const Stimulus> stimuli);

/// Labels the study, for good, as one whose panel the program made up.
void markSimulated(Database& file, std::string_view newTitle);

Study loadStudy(Database& file);

} // namespace auricle
