#pragma once

#include "core/earphones/sweep_division.h"

namespace auricle {

/// The total harmonic distortion in percent of the response that peaks at `peak`, at the exciting
/// frequencies 1000 * 2^(n/12) Hz. After Farina (2000): harmonic n at n f, over the response at f.
/// It counts harmonics 2 to 5 where they lie within the sweep's band, less the noise, and leaves
/// out frequencies at which none is 10 dB above the noise. Empty unless the sweep is logarithmic.
std::vector<Point> distortionOverFrequency(const SweepDivision& division, FrameIndex peak);

} // namespace auricle
