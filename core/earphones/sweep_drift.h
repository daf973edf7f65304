#pragma once

#include "core/earphones/sweep_division.h"

namespace auricle {

struct DriftEstimate {
    /// Positive if the recorder's clock runs fast.
    double ppm = 0;
    /// Otherwise the delay changes with frequency in a way that neither drift nor drift with one
    /// crossover explains, and `ppm` means nothing.
    bool isExplained = false;
};

/// A fast clock delays each frequency in proportion to its time in the sweep. A headphone has
/// minimum phase in the middle of the band, apart from a crossover, so such a delay shows in the
/// phase that is left over. Nothing unless the sweep is logarithmic.
std::optional<DriftEstimate> estimateDrift(const SweepDivision& division, FrameIndex peak);

/// The drift of the one clock that all channels share; zero if it is too small to tell from a
/// headphone's own delay. Nothing if no channel explains it, or they disagree.
std::optional<double> commonDriftPpm(std::span<const DriftEstimate> channels,
                                     double secondsPerOctave);

} // namespace auricle
