#pragma once

#include "core/dsp/sound.h"
#include "core/numbers.h"

#include <string_view>

namespace auricle {

struct SweepSpec {
    int rateHz = 48'000;
    double seconds = 15;
    /// The top is lowered to 0.48 of the rate if it has to be.
    Interval bandHz{10, 22'000};
    /// Of its peaks.
    Decibels levelDbfs{-12};
};

/// A mono sine whose frequency rises exponentially.
Sound makeSweep(const SweepSpec& spec);

/// Throws Error, naming the recording, if a channel is silent or clipped.
void checkRecording(const Sound& recording, std::string_view name);
void checkChannel(const Sound& recording, int channel, std::string_view name);
bool isSilent(const Sound& recording, int channel);

} // namespace auricle
