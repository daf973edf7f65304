#include "core/dsp/sample_kernels.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/sample_kernels.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE {
namespace {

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

float innerProduct(std::span<const float> a, const float* b) {
    Floats even = all(0);
    Floats odd = all(0);
    std::size_t index = 0;
    for (; index + 2 * kLanes <= a.size(); index += 2 * kLanes) {
        even = hn::MulAdd(load(&a[index]), load(b + index), even);
        odd = hn::MulAdd(load(&a[index + kLanes]), load(b + index + kLanes), odd);
    }
    return std::inner_product(a.data() + index, a.data() + a.size(), b + index, sumOf(even + odd));
}

void transpose(const FloatMatrix& matrix, float* out, std::size_t outStride) {
    const auto [in, rows, columns, stride] = matrix;
    const std::size_t blockRows = kLanes >= 4 ? rows / 4 * 4 : 0;
    const std::size_t blockColumns = columns / 4 * 4;
#if HWY_TARGET != HWY_SCALAR
    const hn::FixedTag<float, 4> d;
    for (std::size_t row = 0; row < blockRows; row += 4) {
        for (std::size_t column = 0; column < blockColumns; column += 4) {
            const float* const from = in + row * stride + column;
            const auto first = hn::LoadU(d, from);
            const auto second = hn::LoadU(d, from + stride);
            const auto third = hn::LoadU(d, from + 2 * stride);
            const auto fourth = hn::LoadU(d, from + 3 * stride);
            const auto lowerOdd = hn::InterleaveLower(d, first, third);
            const auto lowerEven = hn::InterleaveLower(d, second, fourth);
            const auto upperOdd = hn::InterleaveUpper(d, first, third);
            const auto upperEven = hn::InterleaveUpper(d, second, fourth);
            float* const to = out + column * outStride + row;
            hn::StoreU(hn::InterleaveLower(d, lowerOdd, lowerEven), d, to);
            hn::StoreU(hn::InterleaveUpper(d, lowerOdd, lowerEven), d, to + outStride);
            hn::StoreU(hn::InterleaveLower(d, upperOdd, upperEven), d, to + 2 * outStride);
            hn::StoreU(hn::InterleaveUpper(d, upperOdd, upperEven), d, to + 3 * outStride);
        }
    }
#endif
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t column = row < blockRows ? blockColumns : 0; column < columns; ++column) {
            out[column * outStride + row] = in[row * stride + column];
        }
    }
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

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(peakOf);
HWY_EXPORT(innerProduct);
HWY_EXPORT(transpose);
HWY_EXPORT(addEnergies);
HWY_EXPORT(extractChannel);

float peakOf(std::span<const float> samples) {
    return HWY_DYNAMIC_DISPATCH(peakOf)(samples);
}

float innerProduct(std::span<const float> a, std::span<const float> b) {
    return HWY_DYNAMIC_DISPATCH(innerProduct)(a, b.data());
}

void transpose(const FloatMatrix& matrix, float* out, std::size_t outStride) {
    HWY_DYNAMIC_DISPATCH(transpose)(matrix, out, outStride);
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
