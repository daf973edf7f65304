#pragma once

#include "core/dsp/sound.h"

#include <optional>
#include <vector>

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

/// What sets one channel of a test sound apart from its others. Channels count from 0.
struct ChannelFault {
    enum class Kind { Dead, Inverted, Shifted };

    int channel;
    Kind kind;
    /// Of a shifted one: how much later it is than the first channel.
    FrameIndex lateness = 0;
};

/// Both sounds have the same channels, and `delay` is that of the whole.
std::vector<ChannelFault> findChannelFaults(const Sound& reference, const Sound& test,
                                            FrameIndex delay);

} // namespace auricle
