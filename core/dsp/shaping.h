#pragma once

#include "core/dsp/interpolation.h"

#include <span>
#include <vector>

/// For drawing a filter: its levels over frequency, and its ends in time.
namespace auricle {

/// Levels in dB at rising frequencies above 0 Hz; straight between them on a logarithmic axis, and
/// level beyond the ends.
using LevelCurve = std::vector<Point>;

double levelAt(const LevelCurve& curve, double hertz);

/// Raised-cosine fades over so many samples at either end.
void fadeEnds(std::span<double> samples, std::size_t inLength, std::size_t outLength);

} // namespace auricle
