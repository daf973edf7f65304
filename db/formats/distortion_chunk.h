#pragma once

#include "core/numbers.h"

#include <filesystem>
#include <vector>

namespace auricle {

/// In percent over hertz, for each ear.
using DistortionCurves = std::vector<std::vector<Point>>;

/// The distortion that a sweep showed travels inside the WAV file of its impulse response, so that
/// the two cannot be parted or mixed up. Other programs pass over the chunk.
void appendDistortion(const std::filesystem::path& wav, const DistortionCurves& ears);
/// Empty if the file has none.
DistortionCurves readDistortion(const std::filesystem::path& wav);

} // namespace auricle
