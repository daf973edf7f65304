#pragma once

#include "core/dsp/sound.h"

namespace auricle {

struct LowPassSpec {
    double passEdgeHz;
    double stopEdgeHz;
    /// Above 50. The pass-band ripple is as small, as an amplitude, as the stop band.
    double attenuationDb;
};

/// A sinc under Kaiser's window, with his formulas for its length and shape. The length is odd.
std::vector<double> kaiserLowPass(const LowPassSpec& spec, int rateHz);

/// Filters with zero phase: the result has the length and the timing of `sound`.
/// The pass edge must lie below half the sample rate.
Sound lowPass(const Sound& sound, const LowPassSpec& spec);

} // namespace auricle
