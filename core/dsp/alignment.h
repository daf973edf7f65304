#pragma once

#include "core/dsp/sound.h"

#include <optional>

namespace auricle {

constexpr Seconds kMaxDelay{2};

struct Alignment {
    /// Positive when the test sound is late.
    FrameIndex delay = 0;
    bool inverted = false;
};

/// Finds the delay of `test` behind `reference`, up to `longest` either way. Both have one rate.
/// Gives nothing if the waveforms do not resemble each other at any delay.
std::optional<Alignment> findAlignment(const Sound& reference, const Sound& test,
                                       Seconds longest = kMaxDelay);

/// A channel of `test` that is plainly another channel of `reference` and not its own, if any.
std::optional<int> findMisplacedChannel(const Sound& reference, const Sound& test,
                                        FrameIndex delay);

} // namespace auricle
