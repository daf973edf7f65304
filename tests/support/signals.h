#pragma once

#include "core/dsp/sound.h"
#include "core/random.h"

namespace auricle::test {

/// White and uniform, different in every channel.
Sound noise(int rateHz, int channels, Frames frames, Seed seed, double peak = 0.25);
Sound sine(int rateHz, Frames frames, double hertz, double peak = 0.25);
Sound constant(int rateHz, int channels, Frames frames, float value);

/// Longer by `frames` of silence in front, or shorter at the front if that is negative.
Sound delayed(const Sound& sound, Frames frames);
Sound mixed(Sound first, const Sound& second);

/// The gain of a raised-cosine fade after `step` of its `steps`.
double raisedCosine(Frames step, Frames steps);

} // namespace auricle::test
