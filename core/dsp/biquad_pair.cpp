#include "core/dsp/biquad_pair.h"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/biquad_pair.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

void filterBlocks(const BiquadPair::BlockResponse& response, BiquadPair::State& state,
                  std::span<const float> samples, float* out) {
    using DoubleTag = hn::CappedTag<double, 4>;
    constexpr std::size_t kWidth = hn::MaxLanes(DoubleTag());
    constexpr std::size_t kBlock = BiquadPair::kBlockSamples;
    const DoubleTag d;
    const hn::Rebind<float, DoubleTag> narrow;
    BiquadPair::Values values{};
    std::ranges::copy(state, &values[kBlock]);
    for (std::size_t start = 0; start < samples.size(); start += kBlock) {
        HWY_UNROLL(8)
        for (std::size_t index = 0; index < kBlock; index += kWidth) {
            hn::StoreU(hn::PromoteTo(d, hn::LoadU(narrow, &samples[start + index])), d,
                       &values[index]);
        }
        std::array<hn::Vec<DoubleTag>, values.size() / kWidth> sums;
        HWY_UNROLL(12)
        for (std::size_t v = 0; v < sums.size(); ++v) {
            // Two chains halve the wait for the next block's state.
            std::array halves{hn::Zero(d), hn::Zero(d)};
            HWY_UNROLL(12)
            for (std::size_t cause = 0; cause < values.size(); ++cause) {
                // A sample adds nothing to those before it.
                if (cause >= kBlock || cause < (v + 1) * kWidth) {
                    halves[cause % 2] =
                        hn::MulAdd(hn::Set(d, values[cause]),
                                   hn::LoadU(d, &response[cause][v * kWidth]), halves[cause % 2]);
                }
            }
            sums[v] = halves[0] + halves[1];
        }
        HWY_UNROLL(12)
        for (std::size_t v = 0; v < sums.size(); ++v) {
            if (v * kWidth < kBlock) {
                hn::StoreU(hn::DemoteTo(narrow, sums[v]), narrow, out + start + v * kWidth);
            } else {
                hn::StoreU(sums[v], d, &values[v * kWidth]);
            }
        }
    }
    std::copy_n(&values[kBlock], state.size(), state.begin());
}

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(filterBlocks);

BiquadPair::BiquadPair(const Biquad& first, const Biquad& second) : m_sections{first, second} {
    for (std::size_t cause = 0; cause < m_response.size(); ++cause) {
        State state{};
        if (cause >= kBlockSamples) {
            state[cause - kBlockSamples] = 1;
        }
        for (std::size_t index = 0; index < kBlockSamples; ++index) {
            m_response[cause][index] = step(index == cause ? 1 : 0, state);
        }
        std::ranges::copy(state, &m_response[cause][kBlockSamples]);
    }
}

void BiquadPair::process(std::span<const float> samples, std::span<float> out) {
    const std::size_t whole = samples.size() / kBlockSamples * kBlockSamples;
    HWY_DYNAMIC_DISPATCH(filterBlocks)(m_response, m_state, samples.first(whole), out.data());
    for (std::size_t index = whole; index < samples.size(); ++index) {
        out[index] = static_cast<float>(step(samples[index], m_state));
    }
}

double BiquadPair::step(double sample, State& state) const {
    for (std::size_t section = 0; section < m_sections.size(); ++section) {
        const auto [b0, b1, b2, a1, a2] = m_sections[section];
        const double output = b0 * sample + state[2 * section];
        state[2 * section] = b1 * sample - a1 * output + state[2 * section + 1];
        state[2 * section + 1] = b2 * sample - a2 * output;
        sample = output;
    }
    return sample;
}

} // namespace auricle
#endif
