#include "core/dsp/sample_kernels.h"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/sample_kernels.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE {

float peakOf(std::span<const float> samples) {
    Floats peaks = all(0);
    for (; samples.size() >= kLanes; samples = samples.subspan(kLanes)) {
        peaks = hn::Max(peaks, hn::Abs(load(samples.data())));
    }
    float peak = hn::GetLane(hn::MaxOfLanes(FloatTag(), peaks));
    for (const float sample : samples) {
        peak = std::max(peak, std::abs(sample));
    }
    return peak;
}

void addEnergies(std::span<const float> samples, std::span<double> energies) {
    const std::size_t channels = energies.size();
    // A lane meets the same channel again after this many samples.
    const std::size_t period = channels * kLanes;
    const std::size_t whole = samples.size() / period * period;
    for (std::size_t first = 0; first < period; first += kLanes) {
        Floats sums = all(0);
        for (std::size_t index = first; index < whole; index += period) {
            const Floats values = load(&samples[index]);
            sums = hn::MulAdd(values, values, sums);
        }
        std::array<float, kLanes> lanes{};
        store(sums, lanes.data());
        for (std::size_t lane = 0; lane < kLanes; ++lane) {
            energies[(first + lane) % channels] += lanes[lane];
        }
    }
    for (std::size_t index = whole; index < samples.size(); ++index) {
        energies[index % channels] += samples[index] * samples[index];
    }
}

void extractChannel(std::span<const float> samples, std::size_t channels, std::size_t channel,
                    float gain, std::span<float> out) {
    std::size_t frame = 0;
    for (; channels <= 2 && frame + kLanes <= out.size(); frame += kLanes) {
        Floats left = load(&samples[channels * frame]);
        Floats right = left;
        if (channels == 2) {
            hn::LoadInterleaved2(FloatTag(), &samples[2 * frame], left, right);
        }
        store(all(gain) * (channel == 0 ? left : right), &out[frame]);
    }
    for (; frame < out.size(); ++frame) {
        out[frame] = gain * samples[frame * channels + channel];
    }
}

} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(peakOf);
HWY_EXPORT(addEnergies);
HWY_EXPORT(extractChannel);

float peakOf(std::span<const float> samples) {
    return HWY_DYNAMIC_DISPATCH(peakOf)(samples);
}

void addEnergies(std::span<const float> interleaved, std::span<double> energies) {
    HWY_DYNAMIC_DISPATCH(addEnergies)(interleaved, energies);
}

void extractChannel(std::span<const float> interleaved, std::size_t channels, std::size_t channel,
                    float gain, std::span<float> out) {
    HWY_DYNAMIC_DISPATCH(extractChannel)(interleaved, channels, channel, gain, out);
}

} // namespace auricle
#endif
