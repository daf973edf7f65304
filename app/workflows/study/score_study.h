#pragma once

#include "core/job.h"
#include "core/metrics/objective_scores.h"

#include <filesystem>

namespace auricle {

struct ScoreRequest {
    std::filesystem::path study{};
    /// Without it: the study's own calibration, that of its earlier scores, or each model's
    /// default.
    std::optional<Decibels> fullScaleSplDb{};
};

struct ScoredStudy {
    std::size_t scoredNow = 0;
    /// Of all stimuli, by part.
    std::vector<ObjectiveScores> parts{};
};

/// Scores the stimuli that have no scores at this calibration. What is finished is stored at once,
/// so a run that is stopped or killed can be taken up again.
ScoredStudy scoreStudy(const ScoreRequest& request, const Job& job);

/// As they stand, by part.
std::vector<ObjectiveScores> readScores(const std::filesystem::path& study);

} // namespace auricle
