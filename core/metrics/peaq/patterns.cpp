#include "core/metrics/peaq/patterns.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/metrics/peaq/patterns.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::peaq::HWY_NAMESPACE {
namespace {

using namespace auricle::HWY_NAMESPACE;
using State = PatternComparison::State;

void followModulation(const BandScale& scale, Modulation& state, std::span<EarFrame> frames) {
    const Floats framesPerSecond = all(kRateHz / static_cast<float>(scale.hop));
    for (EarFrame& frame : frames) {
        for (std::size_t band = 0; band < scale.count(); band += kLanes) {
            const Floats pole = load(&scale.slowPole[band]);
            const Floats loudness = pow(load(&frame.unsmeared[band]), 0.3F);
            const Floats change =
                smooth(&state.change[band], pole,
                       framesPerSecond * hn::Abs(loudness - load(&state.lastLoudness[band])));
            const Floats average = smooth(&state.average[band], pole, loudness);
            store(loudness, &state.lastLoudness[band]);
            store(average, &frame.averageLoudness[band]);
            store(change / hn::MulAdd(average, all(1 / 0.3F), all(1)), &frame.modulation[band]);
        }
    }
}

/// How many times stronger the reference is than the test signal.
HWY_INLINE float adaptLevel(State& state, const EarFrame& reference, const EarFrame& test) {
    Floats common = all(0);
    Floats ofTest = all(0);
    for (std::size_t band = 0; band < state.scale.count(); band += kLanes) {
        const Floats pole = load(&state.scale.slowPole[band]);
        const Floats r =
            smooth(&state.referenceLevel[band], pole, load(&reference.excitation[band]));
        const Floats t = smooth(&state.testLevel[band], pole, load(&test.excitation[band]));
        common = hn::MulAdd(load(&state.scale.isBand[band]), hn::Sqrt(r * t), common);
        ofTest = hn::MulAdd(load(&state.scale.isBand[band]), t, ofTest);
    }
    const float ratio = sumOf(common) / sumOf(ofTest);
    return ratio * ratio;
}

/// Lowers whichever signal has been the stronger, first as a whole and then band by band.
HWY_INLINE void adapt(State& state, const EarFrame& reference, const EarFrame& test,
                      BandValues& adaptedReference, BandValues& adaptedTest) {
    constexpr std::size_t kMargin = 8;
    const BandScale& scale = state.scale;
    const float excess = adaptLevel(state, reference, test);
    const Floats referenceGain = all(std::min(1 / excess, 1.0F));
    const Floats testGain = all(std::min(excess, 1.0F));

    std::array<float, kMostBands + 2 * kMargin> referenceRatios{};
    std::array<float, kMostBands + 2 * kMargin> testRatios{};
    for (std::size_t band = 0; band < scale.count(); band += kLanes) {
        const Floats pole = load(&scale.slowPole[band]);
        const Floats r = referenceGain * load(&reference.excitation[band]);
        const Floats t = testGain * load(&test.excitation[band]);
        const Floats numerator = hn::MulAdd(pole, load(&state.numerator[band]), t * r);
        const Floats denominator = hn::MulAdd(pole, load(&state.denominator[band]), r * r);
        store(numerator, &state.numerator[band]);
        store(denominator, &state.denominator[band]);
        store(hn::Min(numerator / denominator, load(&scale.isBand[band])),
              &referenceRatios[kMargin + band]);
        store(hn::Min(denominator / numerator, load(&scale.isBand[band])),
              &testRatios[kMargin + band]);
    }
    for (std::size_t band = 0; band < scale.count(); band += kLanes) {
        Floats referenceSum = all(0);
        Floats testSum = all(0);
        for (std::size_t other = kMargin + band - state.bandsBelow();
             other <= kMargin + band + state.bandsAbove(); ++other) {
            referenceSum += load(&referenceRatios[other]);
            testSum += load(&testRatios[other]);
        }
        const Floats pole = load(&scale.slowPole[band]);
        const Floats share = load(&state.neighbourShare[band]);
        store(referenceGain * load(&reference.excitation[band]) *
                  smooth(&state.referenceCorrection[band], pole, share * referenceSum),
              &adaptedReference[band]);
        store(testGain * load(&test.excitation[band]) *
                  smooth(&state.testCorrection[band], pole, share * testSum),
              &adaptedTest[band]);
    }
}

struct ModulatedPattern {
    const BandValues& excitation;
    const BandValues& modulation;
};

struct MaskingConstants {
    float steepness;
    float modulationFactor;
    float leastThreshold;
};

/// The partial loudness of what `probe` has beyond `masker`, in sone.
float partialLoudness(const BandScale& scale, ModulatedPattern masker, ModulatedPattern probe,
                      MaskingConstants constants) {
    Floats sum = all(0);
    for (std::size_t band = 0; band < scale.count(); band += kLanes) {
        const auto thresholdOf = [&](ModulatedPattern pattern) HWY_ATTR {
            return hn::MulAdd(all(constants.modulationFactor), load(&pattern.modulation[band]),
                              all(constants.leastThreshold));
        };
        const Floats a = load(&masker.excitation[band]);
        const Floats b = load(&probe.excitation[band]);
        const Floats noise = load(&scale.internalNoise[band]);
        const Floats masking = thresholdOf(masker) * a;
        const Floats beta = exp2(hn::Max(all(-std::numbers::log2e_v<float> * constants.steepness) *
                                             (b - a) / hn::Max(a, all(1e-20F)),
                                         all(-100)));
        const Floats excess =
            hn::Max(thresholdOf(probe) * b - masking, all(0)) / hn::MulAdd(beta, masking, noise);
        const Floats loudness =
            pow(noise / thresholdOf(probe), 0.23F) * (pow(excess + all(1), 0.23F) - all(1));
        sum = hn::MulAdd(load(&scale.isBand[band]), loudness, sum);
    }
    return 24 * sumOf(sum) / static_cast<float>(scale.count());
}

HWY_INLINE PatternDifferences compareModulations(const State& state, const EarFrame& reference,
                                                 const EarFrame& test) {
    Floats first = all(0);
    Floats second = all(0);
    Floats weight = all(0);
    for (std::size_t band = 0; band < state.scale.count(); band += kLanes) {
        const Floats isBand = load(&state.scale.isBand[band]);
        const Floats r = load(&reference.modulation[band]);
        const Floats rise = isBand * (load(&test.modulation[band]) - r);
        const Floats average = load(&reference.averageLoudness[band]);
        first += hn::Abs(rise) / (r + all(1));
        second += hn::Max(rise, all(-0.1F) * rise) / (r + all(0.01F));
        weight += isBand * average / (average + load(&state.noiseLoudness[band]));
    }
    const float percentPerBand = 100 / static_cast<float>(state.scale.count());
    return {percentPerBand * sumOf(first), percentPerBand * sumOf(second), sumOf(weight)};
}

void comparePatterns(State& state, const EarFrame& reference, const EarFrame& test,
                     PatternDifferences& result) {
    BandValues adaptedReference;
    BandValues adaptedTest;
    adapt(state, reference, test, adaptedReference, adaptedTest);
    const ModulatedPattern r{adaptedReference, reference.modulation};
    const ModulatedPattern t{adaptedTest, test.modulation};

    result = compareModulations(state, reference, test);
    if (!state.isAdvanced) {
        result.noiseLoudness = partialLoudness(state.scale, r, t, {1.5F, 0.15F, 0.5F});
        return;
    }
    const float noise = partialLoudness(state.scale, r, t, {2.5F, 0.3F, 1});
    result.noiseLoudness = noise < 0.1F ? 0 : noise;
    result.missingLoudness = partialLoudness(state.scale, t, r, {1.5F, 0.15F, 1});
    result.linearDistortion = partialLoudness(
        state.scale, r, {reference.excitation, reference.modulation}, {1.5F, 0.15F, 1});
}

float sumLoudness(const BandScale& scale, const BandValues& threshold,
                  const BandValues& thresholdIndex, const BandValues& excitation) {
    Floats sum = all(0);
    for (std::size_t band = 0; band < scale.count(); band += kLanes) {
        const Floats quiet = load(&threshold[band]);
        const Floats index = load(&thresholdIndex[band]);
        const Floats specific =
            pow(quiet / (all(1e4F) * index), 0.23F) *
            (pow(all(1) - index + index * load(&excitation[band]) / quiet, 0.23F) - all(1));
        sum = hn::MulAdd(load(&scale.isBand[band]), hn::Max(specific, all(0)), sum);
    }
    return 24 * sumOf(sum) / static_cast<float>(scale.count());
}

} // namespace
} // namespace auricle::peaq::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle::peaq {

HWY_EXPORT(followModulation);
HWY_EXPORT(comparePatterns);
HWY_EXPORT(sumLoudness);

void Modulation::follow(const BandScale& scale, std::span<EarFrame> frames) {
    HWY_DYNAMIC_DISPATCH(followModulation)(scale, *this, frames);
}

PatternComparison::PatternComparison(const BandScale& scale, bool isAdvanced)
    : m_state{scale, isAdvanced, scale.internalNoise},
      m_threshold(scale.table(
          [](double hertz) { return std::pow(10, 0.364 * std::pow(hertz / 1000, -0.8)); })),
      m_thresholdIndex(scale.table([](double hertz) {
          return std::pow(10, (-2 - 2.05 * std::atan(hertz / 4000) -
                               0.75 * std::atan(std::pow(hertz / 1600, 2))) /
                                  10);
      })) {
    for (std::size_t band = 0; band < scale.count(); ++band) {
        m_state.noiseLoudness[band] =
            (isAdvanced ? 1.0F : 100.0F) * std::pow(scale.internalNoise[band], 0.3F);
        const std::size_t neighbours = std::min(band, m_state.bandsBelow()) +
                                       std::min(scale.count() - 1 - band, m_state.bandsAbove());
        m_state.neighbourShare[band] = 1 / static_cast<float>(neighbours + 1);
    }
}

PatternDifferences PatternComparison::next(const EarFrame& reference, const EarFrame& test) {
    PatternDifferences differences;
    HWY_DYNAMIC_DISPATCH(comparePatterns)(m_state, reference, test, differences);
    return differences;
}

bool PatternComparison::isAudible(const EarFrame& frame) const {
    const double calibration = m_state.isAdvanced ? 1.26539 : 1.07664;
    return calibration * HWY_DYNAMIC_DISPATCH(sumLoudness)(m_state.scale, m_threshold,
                                                           m_thresholdIndex, frame.excitation) >
           0.1;
}

} // namespace auricle::peaq
#endif
