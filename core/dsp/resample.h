#pragma once

#include "core/dsp/sound.h"

namespace auricle {

/// Converts with soxr's very high quality and linear phase, adding no delay.
Sound resample(const Sound& sound, int rateHz);

} // namespace auricle
