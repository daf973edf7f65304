#pragma once

#include "core/experiment/design.h"
#include "core/experiment/report_details.h"
#include "core/fact.h"
#include "db/study/sqlite.h"

namespace auricle {

/// The JSON in a study's columns. The readers take what does not fit for damage to `file`.

std::string encodeSettings(const PartSettings& settings);
/// A key that is absent has its default, so a new setting needs no migration.
PartSettings decodeSettings(const Database& file, const std::string& text);

std::string encodeDetails(const ReportDetails& details);
ReportDetails decodeDetails(const Database& file, const std::string& text);

std::string encodeFacts(const std::vector<Fact>& facts);
std::vector<Fact> decodeFacts(const Database& file, const std::string& text);

} // namespace auricle
