#include "core/dsp/filter_sound.h"

#include "core/dsp/convolution.h"
#include "core/dsp/resample.h"
#include "core/error.h"

#include <algorithm>
#include <numeric>

namespace auricle {
namespace {

/// Room for the resampler's ringing: about 10 ms, and a whole number of samples at both rates.
FrameIndex leadFor(int fromRateHz, int toRateHz) {
    const FrameIndex step = fromRateHz / std::gcd(fromRateHz, toRateHz);
    return fromRateHz == toRateHz ? 0 : (std::max(fromRateHz / 100, 256) + step - 1) / step * step;
}

Sound convolvedWithin(const Sound& sound, const Sound& filter, IndexRange range) {
    Sound result(sound.rateHz(), std::max(sound.channels(), filter.channels()), range.length());
    for (int channel = 0; channel < result.channels(); ++channel) {
        convolveChannel(sound, filter.channel(channel % filter.channels()), range.begin, result,
                        channel);
    }
    return result;
}

} // namespace

FrameIndex peakFrameOf(const Sound& sound) {
    const auto samples = sound.samples();
    return (std::ranges::max_element(samples, {}, [](float x) { return std::abs(x); }) -
            samples.begin()) /
           sound.channels();
}

Sound filterAtRate(const Sound& filter, int rateHz) {
    const FrameIndex lead = leadFor(filter.rateHz(), rateHz);
    Sound converted = resample(filter.padded({-lead, filter.frames() + lead}), rateHz);
    // More taps would add up to more gain.
    converted.amplify(Gain(static_cast<double>(filter.rateHz()) / rateHz));
    return converted;
}

Sound convolve(const Sound& sound, const Sound& filter) {
    return convolvedWithin(sound, filter, {0, sound.frames() + filter.frames() - 1});
}

FrameIndex bulkDelayOf(const Sound& filter) {
    const FrameIndex peak = peakFrameOf(filter);
    return peak * 2000 > filter.rateHz() ? peak : 0;
}

void checkFilterFits(const Sound& sound, const Sound& filter, std::string_view filterName) {
    if (sound.channels() > 1 && filter.channels() > 1 && sound.channels() != filter.channels()) {
        fail("{}: it has {} channels, and the sound to be filtered has {}. Give a filter with one "
             "channel, or with as many.",
             filterName, filter.channels(), sound.channels());
    }
}

Sound applyFilter(const Sound& sound, const Sound& filter, std::string_view filterName) {
    checkFilterFits(sound, filter, filterName);
    const FrameIndex delay = toFrames(
        toSeconds(bulkDelayOf(filter) + leadFor(filter.rateHz(), sound.rateHz()), filter.rateHz()),
        sound.rateHz());
    return convolvedWithin(sound, filterAtRate(filter, sound.rateHz()),
                           {delay, delay + sound.frames()});
}

} // namespace auricle
