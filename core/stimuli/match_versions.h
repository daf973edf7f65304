#pragma once

#include "core/stimuli/loudness_match.h"
#include "core/stimuli/stimulus.h"

namespace auricle {

/// Makes the versions of an item equally loud, the reference being the first, and records each
/// gain. A silent version stays as it is. Throws Error if another cannot be matched.
void matchVersions(std::span<Stimulus> versions, LoudnessTarget target, const Job& job);

/// The model and calibration that a reference's steps record, or else the usual ones.
MeterSettings meterOfEarlierMatch(std::span<const ProcessingStep> steps);

/// The level that a version was brought to, if it was.
std::optional<double> levelOfMatch(std::span<const ProcessingStep> steps);

/// A fact of the matching, worded for a calibration that nobody stated. Others stay as they are.
Fact withLevelAssumed(const Fact& fact);

} // namespace auricle
