#include "core/metrics/loudness/main_loudness.h"

#include "core/metrics/calibration.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/metrics/loudness/main_loudness.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE {
namespace {

void compress(const MainLoudness::Coefficients& bands, std::span<float> frames) {
    const std::size_t frameSize = bands.scale.size();
    for (std::size_t start = 0; start < frames.size(); start += frameSize) {
        for (std::size_t band = 0; band < frameSize; band += kLanes) {
            const Floats power = load(&frames[start + band]);
            const Floats root =
                hn::Sqrt(hn::Sqrt(hn::MulAdd(load(&bands.factor[band]), power, all(0.75F))));
            Floats loudness =
                hn::IfThenElseZero(power > load(&bands.audible[band]),
                                   load(&bands.scale[band]) * hn::Max(root - all(1), all(0)));
            if (band == 0) {
                // Within the lowest band, the threshold rises steeply towards low frequencies.
                const Floats share = hn::MulAdd(all(0.32F), pow(loudness, 0.2F), all(0.4F));
                loudness = hn::IfThenElse(hn::FirstN(FloatTag(), 1),
                                          loudness * hn::Min(share, all(1)), loudness);
            }
            store(loudness, &frames[start + band]);
        }
    }
}

HWY_INLINE void stepNetwork(const PostMasking::Network& network, Floats input, Floats& output,
                            Floats& charge) {
    const auto& [c0, c1, c2, c3] = network.shortDecay;
    const auto isRising = input >= output;
    const auto isShort = output > charge;
    const Floats decayed = hn::IfThenElse(isShort, hn::NegMulAdd(all(c3), charge, all(c2) * output),
                                          all(network.longDecay) * output);
    const Floats next = hn::IfThenElse(isRising, input, hn::Max(input, decayed));
    const Floats discharged = hn::Min(next, hn::NegMulAdd(all(c1), charge, all(c0) * output));
    charge = hn::IfThenElse(isRising, hn::MulAdd(charge - input, all(network.charging), input),
                            hn::IfThenElse(isShort, discharged, next));
    output = next;
}

void decay(const PostMasking::Network& network, PostMasking::State& state,
           std::span<float> frames) {
    // Each step waits for the last, so three vectors run side by side.
    constexpr std::size_t kVectors = 3;
    const std::size_t frameSize = state.input.size();
    const Floats stepShare = all(1 / static_cast<float>(network.stepsPerFrame));
    for (std::size_t start = 0; start < frames.size(); start += frameSize) {
        for (std::size_t first = 0; first < frameSize; first += kVectors * kLanes) {
            std::array<Floats, kVectors> target;
            std::array<Floats, kVectors> rise;
            std::array<Floats, kVectors> output;
            std::array<Floats, kVectors> charge;
            HWY_UNROLL(3)
            for (std::size_t v = 0; v < kVectors; ++v) {
                const std::size_t band = first + v * kLanes;
                target[v] = load(&frames[start + band]);
                rise[v] = (target[v] - load(&state.input[band])) * stepShare;
                output[v] = load(&state.output[band]);
                charge[v] = load(&state.charge[band]);
            }
            for (int left = network.stepsPerFrame - 1; left >= 0; --left) {
                HWY_UNROLL(3)
                for (std::size_t v = 0; v < kVectors; ++v) {
                    const Floats input =
                        hn::NegMulAdd(all(static_cast<float>(left)), rise[v], target[v]);
                    stepNetwork(network, input, output[v], charge[v]);
                }
            }
            HWY_UNROLL(3)
            for (std::size_t v = 0; v < kVectors; ++v) {
                const std::size_t band = first + v * kLanes;
                store(target[v], &state.input[band]);
                store(output[v], &state.output[band]);
                store(charge[v], &state.charge[band]);
                store(output[v], &frames[start + band]);
            }
        }
    }
}

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(compress);
HWY_EXPORT(decay);

namespace {

PostMasking::Network networkFor(Seconds framePeriod, int stepsPerFrame) {
    constexpr double kShort = 0.005;
    constexpr double kLong = 0.015;
    constexpr double kVariable = 0.075;
    const double step = framePeriod.count() / stepsPerFrame;
    const double half = (kVariable + kLong) / (2 * kVariable * kShort);
    const double spread = std::sqrt(half * half - 1 / (kShort * kVariable));
    const double e1 = std::exp((-half + spread) * step);
    const double e2 = std::exp((-half - spread) * step);
    const double k1 = kVariable * (-half + spread) + 1;
    const double k2 = kVariable * (-half - spread) + 1;
    const auto scaled = [&](double value) {
        return static_cast<float>(value / (2 * spread * kVariable));
    };
    return {stepsPerFrame,
            static_cast<float>(std::exp(-step / kVariable)),
            static_cast<float>(std::exp(-step / kLong)),
            {scaled(e1 - e2), scaled(k2 * e1 - k1 * e2), scaled(k1 * e1 - k2 * e2),
             scaled(k1 * k2 * (e1 - e2))}};
}

} // namespace

MainLoudness::MainLoudness(std::span<const EarBand> bands) {
    auto& [audible, factor, scale] = m_coefficients;
    for (const EarBand& band : bands) {
        const double threshold =
            std::pow(kReferencePascals * gainFromDb(band.thresholdDb - band.gainDb), 2);
        audible.push_back(static_cast<float>(threshold));
        factor.push_back(
            static_cast<float>(0.25 * std::pow(10, -band.bandwidthDb / 10) / threshold));
        scale.push_back(static_cast<float>(0.0635 * std::pow(10, 0.025 * band.thresholdDb)));
    }
    // The padding has no loudness, and so gives the last slope room to run out.
    for (std::vector<float>* values : {&audible, &factor, &scale}) {
        values->resize((bands.size() / kBandBatch + 1) * kBandBatch);
    }
}

void MainLoudness::apply(std::span<float> frames) const {
    HWY_DYNAMIC_DISPATCH(compress)(m_coefficients, frames);
}

PostMasking::PostMasking(std::size_t frameSize, Seconds framePeriod, int stepsPerFrame)
    : m_network(networkFor(framePeriod, stepsPerFrame)),
      m_state{std::vector<float>(frameSize), std::vector<float>(frameSize),
              std::vector<float>(frameSize)} {}

void PostMasking::apply(std::span<float> frames) {
    HWY_DYNAMIC_DISPATCH(decay)(m_network, m_state, frames);
}

} // namespace auricle
#endif
