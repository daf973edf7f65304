#pragma once

#include "core/units.h"

#include <algorithm>

namespace auricle {

/// BS.1534-3 section 5.3.
constexpr Seconds kMinLoopLength{0.5};

/// Lengthens a loop that is too short, keeping it within the material.
inline FrameRange allowedLoop(FrameRange wanted, Frames materialFrames, int rateHz) {
    const Frames length = std::min(
        std::max(wanted.length(), Frames(toFrames(kMinLoopLength, rateHz))), materialFrames);
    const Frames begin = std::clamp(wanted.begin, Frames(), materialFrames - length);
    return {begin, begin + length};
}

} // namespace auricle
