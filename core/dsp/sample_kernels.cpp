#include "core/dsp/sample_kernels.h"

#include <algorithm>
#include <cassert>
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

/// Independent chains of sums, which hide each other's latency.
constexpr std::size_t kChains = 4;
using Chains = std::array<Floats, kChains>;

float peakOf(std::span<const float> samples) {
    Chains peaks{all(0), all(0), all(0), all(0)};
    for (; samples.size() >= kChains * kLanes; samples = samples.subspan(kChains * kLanes)) {
        HWY_UNROLL(4)
        for (std::size_t v = 0; v < kChains; ++v) {
            peaks[v] = hn::Max(peaks[v], hn::Abs(load(&samples[v * kLanes])));
        }
    }
    float peak = hn::GetLane(hn::MaxOfLanes(
        FloatTag(), hn::Max(hn::Max(peaks[0], peaks[1]), hn::Max(peaks[2], peaks[3]))));
    for (const float sample : samples) {
        peak = std::max(peak, std::abs(sample));
    }
    return peak;
}

float innerProduct(std::span<const float> a, const float* b) {
    Chains sums{all(0), all(0), all(0), all(0)};
    std::size_t index = 0;
    for (; index + kChains * kLanes <= a.size(); index += kChains * kLanes) {
        HWY_UNROLL(4)
        for (std::size_t v = 0; v < kChains; ++v) {
            sums[v] =
                hn::MulAdd(load(&a[index + v * kLanes]), load(b + index + v * kLanes), sums[v]);
        }
    }
    return std::inner_product(a.data() + index, a.data() + a.size(), b + index,
                              sumOf((sums[0] + sums[1]) + (sums[2] + sums[3])));
}

void addProducts(std::span<const float> a, const float* b, PairProducts& sums) {
    const hn::CappedTag<double, 8> d;
    const hn::Rebind<float, decltype(d)> narrow;
    auto aa = hn::Zero(d);
    auto bb = hn::Zero(d);
    auto ab = hn::Zero(d);
    std::size_t index = 0;
    for (; index + hn::Lanes(d) <= a.size(); index += hn::Lanes(d)) {
        const auto x = hn::PromoteTo(d, hn::LoadU(narrow, &a[index]));
        const auto y = hn::PromoteTo(d, hn::LoadU(narrow, b + index));
        aa = hn::MulAdd(x, x, aa);
        bb = hn::MulAdd(y, y, bb);
        ab = hn::MulAdd(x, y, ab);
    }
    sums.aa += hn::GetLane(hn::SumOfLanes(d, aa));
    sums.bb += hn::GetLane(hn::SumOfLanes(d, bb));
    sums.ab += hn::GetLane(hn::SumOfLanes(d, ab));
    for (; index < a.size(); ++index) {
        const double x = a[index];
        const double y = b[index];
        sums = {sums.aa + x * x, sums.bb + y * y, sums.ab + x * y};
    }
}

void sumWeightedRows(std::span<const float* const> rows, const float* weights,
                     std::span<float> out) {
    constexpr std::size_t kSums = 2 * kChains;
    constexpr std::size_t kWidth = kSums * kLanes;
    if (out.size() < kWidth) {
        for (std::size_t index = 0; index < out.size(); ++index) {
            out[index] = std::inner_product(
                rows.begin(), rows.end(), weights, 0.0F, std::plus(),
                [=](const float* row, float weight) { return weight * row[index]; });
        }
        return;
    }
    for (std::size_t next = 0; next < out.size(); next += kWidth) {
        // The last round overlaps the one before.
        const std::size_t first = std::min(next, out.size() - kWidth);
        std::array<Floats, kSums> sums;
        HWY_UNROLL(8)
        for (std::size_t v = 0; v < kSums; ++v) {
            sums[v] = all(0);
        }
        for (std::size_t row = 0; row < rows.size(); ++row) {
            HWY_UNROLL(8)
            for (std::size_t v = 0; v < kSums; ++v) {
                sums[v] =
                    hn::MulAdd(all(weights[row]), load(rows[row] + first + v * kLanes), sums[v]);
            }
        }
        HWY_UNROLL(8)
        for (std::size_t v = 0; v < kSums; ++v) {
            store(sums[v], &out[first + v * kLanes]);
        }
    }
}

#if HWY_TARGET != HWY_SCALAR
/// Four values of a row and, where a vector holds eight, those four rows further down.
template <typename Tag>
HWY_INLINE hn::Vec<Tag> loadQuads(Tag d, const float* from, std::size_t stride) {
    if constexpr (hn::MaxLanes(Tag()) == 8) {
        const hn::Half<Tag> half;
        return hn::Combine(d, hn::LoadU(half, from + 4 * stride), hn::LoadU(half, from));
    } else {
        return hn::LoadU(d, from);
    }
}
#endif

void transpose(const FloatMatrix& matrix, float* out, std::size_t outStride) {
    const auto [in, rows, columns, stride] = matrix;
    constexpr std::size_t kRowsAtOnce = std::min<std::size_t>(kLanes, 8);
    const std::size_t blockRows = kLanes >= 4 ? rows / kRowsAtOnce * kRowsAtOnce : 0;
    const std::size_t blockColumns = columns / 4 * 4;
#if HWY_TARGET != HWY_SCALAR
    const hn::CappedTag<float, kRowsAtOnce> d;
    for (std::size_t row = 0; row < blockRows; row += kRowsAtOnce) {
        for (std::size_t column = 0; column < blockColumns; column += 4) {
            const float* const from = in + row * stride + column;
            const auto first = loadQuads(d, from, stride);
            const auto second = loadQuads(d, from + stride, stride);
            const auto third = loadQuads(d, from + 2 * stride, stride);
            const auto fourth = loadQuads(d, from + 3 * stride, stride);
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
    for (; channels == 1 && frame + kLanes <= out.size(); frame += kLanes) {
        store(all(gain) * load(&samples[frame]), &out[frame]);
    }
#if HWY_TARGET != HWY_SCALAR
    for (; channels == 2 && frame + kLanes <= out.size(); frame += kLanes) {
        const Floats early = load(&samples[2 * frame]);
        const Floats late = load(&samples[2 * frame + kLanes]);
        store(all(gain) * (channel == 0 ? hn::ConcatEven(FloatTag(), late, early)
                                        : hn::ConcatOdd(FloatTag(), late, early)),
              &out[frame]);
    }
#endif
    for (; frame < out.size(); ++frame) {
        out[frame] = gain * samples[frame * channels + channel];
    }
}

void fromSixteenBits(std::span<const std::int16_t> samples, float* out) {
    constexpr float kStep = 1.0F / 32'768;
    const hn::Rebind<std::int16_t, FloatTag> narrow;
    std::size_t index = 0;
    for (; index + kLanes <= samples.size(); index += kLanes) {
        const auto wide = hn::PromoteTo(IntTag(), hn::LoadU(narrow, &samples[index]));
        store(all(kStep) * hn::ConvertTo(FloatTag(), wide), out + index);
    }
    for (; index < samples.size(); ++index) {
        out[index] = kStep * static_cast<float>(samples[index]);
    }
}

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(peakOf);
HWY_EXPORT(innerProduct);
HWY_EXPORT(addProducts);
HWY_EXPORT(sumWeightedRows);
HWY_EXPORT(transpose);
HWY_EXPORT(addEnergies);
HWY_EXPORT(extractChannel);
HWY_EXPORT(fromSixteenBits);

float peakOf(std::span<const float> samples) {
    return HWY_DYNAMIC_DISPATCH(peakOf)(samples);
}

float innerProduct(std::span<const float> a, std::span<const float> b) {
    return HWY_DYNAMIC_DISPATCH(innerProduct)(a, b.data());
}

void addProducts(std::span<const float> a, std::span<const float> b, PairProducts& sums) {
    assert(a.size() == b.size());
    HWY_DYNAMIC_DISPATCH(addProducts)(a, b.data(), sums);
}

void sumWeightedRows(std::span<const float* const> rows, std::span<const float> weights,
                     std::span<float> out) {
    assert(rows.size() == weights.size());
    HWY_DYNAMIC_DISPATCH(sumWeightedRows)(rows, weights.data(), out);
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

void fromSixteenBits(std::span<const std::int16_t> samples, std::span<float> out) {
    HWY_DYNAMIC_DISPATCH(fromSixteenBits)(samples, out.data());
}

} // namespace auricle
#endif
