#pragma once

#include "core/earphones/earphone_plan.h"
#include "core/experiment/ratings.h"
#include "core/experiment/study.h"
#include "db/study/sqlite.h"

namespace auricle {

/// The files and settings of an earphone test, without what the study holds elsewhere. Paths are
/// kept relative to `folder`, the study's, so that both can be moved together.
void storeEarphoneSetup(Database& file, const EarphonePlan& plan,
                        const std::filesystem::path& folder);
std::optional<EarphonePlan> loadEarphoneSetup(Database& file, const std::filesystem::path& folder);

/// The curves from which the stimuli were made.
void storeCurves(Database& file, const CurveSet& curves);

/// Gives a part the curves of those conditions that still have that audio, under their present
/// names, and their predicted preference as an objective score.
void addStoredCurves(Database& file, const StudyPart& material, PartRatings& part);

} // namespace auricle
