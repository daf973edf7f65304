#include "core/metrics/loudness/excitation.h"

#include "core/metrics/loudness/moore_tables.h"

#include <algorithm>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/metrics/loudness/excitation.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE {
namespace {

/// Turns the intensity per ERB around each component into q / p: how steep the lower skirts are
/// for it, which flatten as its level rises.
void levelsToSteepness(std::span<Tile> values, float powerGain) {
    const auto perDb = static_cast<float>(-0.35 * moore::erbHz(1000) / 4000);
    for (Tile& tile : values) {
        for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
            // Components under -30 dB excite nothing, and their exponents would leave the range.
            const Floats levelDb = decibels(hn::Max(load(tile, lane) * all(powerGain), all(1e-3F)));
            store(hn::Max(hn::MulAdd(levelDb - all(51), all(perDb), all(1)), all(0.0033F)), tile,
                  lane);
        }
    }
}

/// Adds the sum of I (1 + u) exp(-u) over the components below the filter.
HWY_INLINE void addLowerSkirt(std::span<const float> exponents, const Tile* intensities,
                              const Tile* steepness, Tile& excitation) {
    constexpr std::size_t kVectors = 2;
    for (std::size_t first = 0; first < kTileFrames; first += kVectors * kLanes) {
        std::array sums{load(excitation, first), load(excitation, first + kLanes)};
        for (std::size_t component = 0; component < exponents.size(); ++component) {
            const Floats exponent = all(exponents[component]);
            HWY_UNROLL(2)
            for (std::size_t v = 0; v < kVectors; ++v) {
                const Floats power = exponent * load(steepness[component], first + v * kLanes);
                const Floats onePlusU =
                    hn::NegMulAdd(power, all(std::numbers::ln2_v<float>), all(1));
                sums[v] = hn::MulAdd(onePlusU * load(intensities[component], first + v * kLanes),
                                     exp2<false>(power), sums[v]);
            }
        }
        store(sums[0], excitation, first);
        store(sums[1], excitation, first + kLanes);
    }
}

HWY_INLINE Floats specificLoudnessOf(const ExcitationModel::Filter& filter, Floats excitation) {
    const Floats nearness =
        hn::Min((excitation + excitation) / (excitation + all(filter.threshold)), all(1));
    const Floats compressed =
        pow(hn::MulAdd(all(filter.gain), excitation, all(filter.a)), filter.alpha) -
        all(filter.aToAlpha);
    Floats value = hn::Max(compressed, all(0)) * nearness * hn::Sqrt(nearness);
    if (const auto isIntense = excitation > all(1e10F); !hn::AllFalse(FloatTag(), isIntense)) {
        value = hn::IfThenElse(isIntense, pow(excitation * all(1 / 1.0707F), 0.2F), value);
    }
    return all(0.046871F) * value;
}

/// `patterns` comes with the upper skirts' excitation and leaves with the specific loudness.
void completePatterns(std::span<const ExcitationModel::Filter> filters, const Tile* intensities,
                      const Tile* steepness, float powerGain, std::span<Tile> patterns,
                      Tile& sone) {
    for (std::size_t index = 0; index < filters.size(); ++index) {
        addLowerSkirt(filters[index].exponents, intensities, steepness, patterns[index]);
    }
    for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
        Floats sum = all(0);
        for (std::size_t index = 0; index < filters.size(); ++index) {
            const Floats specific =
                specificLoudnessOf(filters[index], load(patterns[index], lane) * all(powerGain));
            store(specific, patterns[index], lane);
            sum += specific;
        }
        store(sum * all(moore::kFilterSpacingCam), sone, lane);
    }
}

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(levelsToSteepness);
HWY_EXPORT(completePatterns);

namespace {

double centreHzOf(std::size_t filter) {
    return moore::hertzOf(moore::camOfFilter(filter));
}

/// p |g|.
double skirtDistance(double centreHz, double hertz) {
    return 4 * std::abs(hertz - centreHz) / moore::erbHz(centreHz);
}

/// The rounded exponential, up to three times the centre and as far as `reach`.
double roex(double centreHz, double hertz, double reach) {
    const double u = skirtDistance(centreHz, hertz);
    return hertz > 3 * centreHz || u > reach ? 0 : (1 + u) * std::exp(-u);
}

} // namespace

ExcitationModel::ExcitationModel(std::span<const double> componentsHz)
    // A component 40 dB down the filter sets the level only for one that is itself masked.
    : m_symmetricFilters(componentsHz.size(), componentsHz.size(),
                         [&](std::size_t centre, std::size_t other) {
                             return roex(componentsHz[centre], componentsHz[other], 12);
                         }),
      m_upperSkirts(moore::kFilterCount, componentsHz.size(),
                    [&](std::size_t filter, std::size_t component) {
                        const double hertz = componentsHz[component];
                        return hertz < centreHzOf(filter) ? 0 : roex(centreHzOf(filter), hertz, 36);
                    }),
      m_steepness(componentsHz.size()),
      m_specific(moore::kFilterCount) {
    const double leastThresholdDb = moore::kCompressions.back().thresholdDb;
    for (std::size_t index = 0; index < moore::kFilterCount; ++index) {
        const auto [thresholdDb, a, alpha] =
            moore::kCompressions[std::min(index, moore::kCompressions.size() - 1)];
        Filter filter{static_cast<float>(std::pow(10, thresholdDb / 10)),
                      static_cast<float>(std::pow(10, (leastThresholdDb - thresholdDb) / 10)),
                      static_cast<float>(a),
                      static_cast<float>(alpha),
                      static_cast<float>(std::pow(a, alpha)),
                      {}};
        const double centreHz = centreHzOf(index);
        for (const double hertz : componentsHz) {
            if (hertz < centreHz) {
                filter.exponents.push_back(
                    static_cast<float>(-std::numbers::log2e * skirtDistance(centreHz, hertz)));
            }
        }
        m_filters.push_back(std::move(filter));
    }
}

Tile ExcitationModel::loudness(std::span<const Tile> intensities, float powerGain) {
    m_symmetricFilters.apply(intensities, m_steepness);
    HWY_DYNAMIC_DISPATCH(levelsToSteepness)(m_steepness, powerGain);
    m_upperSkirts.apply(intensities, m_specific);
    Tile sone{};
    HWY_DYNAMIC_DISPATCH(completePatterns)(m_filters, intensities.data(), m_steepness.data(),
                                           powerGain, m_specific, sone);
    return sone;
}

} // namespace auricle
#endif
