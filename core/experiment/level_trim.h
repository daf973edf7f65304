#pragma once

#include "core/experiment/study.h"

namespace auricle {

/// BS.1534-3 section 8 lets a listener change the level by this much, between items.
constexpr double kMaxTrimDb = 4;
constexpr double kTrimStepDb = 1;

/// How far a listener can raise the level before some stimulus of the study would clip.
double highestTrimDb(const Study& study);

/// `wantedDb`, or less if a trial with this peak would clip: clipping would mark its loudest
/// signal.
double unclippedGainDb(double wantedDb, double peak);

} // namespace auricle
