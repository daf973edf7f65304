#pragma once

#include "core/stimuli/loudness_match.h"
#include "core/stimuli/stimulus.h"

namespace auricle {

/// What becomes of versions that were matched by their own signals, once the item calls for the
/// ears.
enum class EarlierMatch { Redo, Keep };

/// Makes the versions of an item equally loud, the reference being the first, and records each
/// gain. If one was widened, they are matched at the ears. A silent version stays as it is. Throws
/// Error if another cannot be matched.
void matchVersions(std::span<Stimulus> versions, LoudnessTarget target, const Job& job,
                   EarlierMatch earlierMatch = EarlierMatch::Redo);

/// The model and calibration that a reference's steps record, or else the usual ones.
MeterSettings meterOfEarlierMatch(std::span<const ProcessingStep> steps);

/// The level that a version was brought to, if it was.
std::optional<double> levelOfMatch(std::span<const ProcessingStep> steps);

/// A fact of the matching, worded for a calibration that nobody stated. Others stay as they are.
Fact withLevelAssumed(const Fact& fact);

} // namespace auricle
