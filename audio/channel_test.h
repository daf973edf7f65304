#pragma once

#include "core/dsp/sound.h"

namespace auricle {

/// A soft two-note chime in one channel and silence in the others.
Sound channelTestSound(int rateHz, int channels, int soundingChannel);

/// A minute of 1 kHz, in mono.
Sound calibrationTone(int rateHz, Decibels peakDbfs);

} // namespace auricle
