#pragma once

#include <array>
#include <cstddef>

namespace auricle {

constexpr std::size_t kTileFrames = 16;

/// One quantity in consecutive frames of an analysis. With time along the vector, a model's
/// formulas stay as they are written, and each instruction serves several frames.
struct alignas(64) Tile : std::array<float, kTileFrames> {};

} // namespace auricle
