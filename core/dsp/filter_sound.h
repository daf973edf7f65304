#pragma once

#include "core/dsp/sound.h"

#include <string_view>

namespace auricle {

/// Of the largest magnitude in any channel.
FrameIndex peakFrameOf(const Sound& sound);

/// The same frequency response at another rate. It may gain a few milliseconds of delay.
Sound filterAtRate(const Sound& filter, int rateHz);

/// The whole convolution. Mono, in either, meets every channel of the other; otherwise the two must
/// have the same channels. They must have the same rate.
Sound convolve(const Sound& sound, const Sound& filter);

/// The delay of a filter whose peak comes late, as with linear phase; zero for one of minimum
/// phase.
FrameIndex bulkDelayOf(const Sound& filter);

/// With the length and the timing of `sound`, whatever the filter's rate and delay. Throws Error,
/// naming the filter, if their channels do not fit.
Sound applyFilter(const Sound& sound, const Sound& filter, std::string_view filterName);
void checkFilterFits(const Sound& sound, const Sound& filter, std::string_view filterName);

} // namespace auricle
