#pragma once

#include "core/dsp/sound.h"

#include <string_view>

namespace auricle {

constexpr double kLowAnchorHz = 3500;
constexpr double kMidAnchorHz = 7000;

/// Whether a sound at this rate has anything above the cutoff to remove.
bool canMakeAnchor(int rateHz, double cutoffHz);

/// The low-pass anchor of BS.1534-3 section 5.1, its mask scaled to `cutoffHz`, without delay.
Sound makeAnchor(const Sound& reference, double cutoffHz);

/// The same, but throws Error, naming the sound, if its rate is too low.
Sound lowPassed(const Sound& sound, double cutoffHz, std::string_view name);

} // namespace auricle
