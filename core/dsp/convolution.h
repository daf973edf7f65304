#pragma once

#include "core/dsp/sound.h"

namespace auricle {

/// The full convolution, of `signal.size() + kernel.size() - 1` samples. Neither may be empty.
std::vector<double> convolve(std::span<const double> signal, std::span<const double> kernel);

/// Fills a channel of `out` with the convolution from its frame `skipped` on. It takes the same
/// channel of the sound, or a mono sound's only one, and needs memory for one block only.
void convolveChannel(const Sound& sound, std::span<const double> kernel, FrameIndex skipped,
                     Sound& out, int channel);

} // namespace auricle
