#pragma once

#include "core/dsp/sound.h"

#include <vector>

namespace auricle {

/// The outline of a sound, small enough to draw.
struct Waveform {
    /// The peak of each of equally long stretches, with the highest scaled to 1.
    std::vector<float> peaks;
    Frames frames{};
    int rateHz = 1;
};

Waveform outline(const Sound& sound);

} // namespace auricle
