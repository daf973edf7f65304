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

using Filter = ExcitationModel::Filter;
using SkirtExponents = ExcitationModel::SkirtExponents;
/// Of a comb, in whole tiles.
constexpr std::size_t kMostFilters = (moore::kFilterCount / 2 / kTileFrames + 1) * kTileFrames;

HWY_INLINE float leastOf(const Tile& tile) {
    Floats least = load(tile, 0);
    for (std::size_t lane = kLanes; lane < kTileFrames; lane += kLanes) {
        least = hn::Min(least, load(tile, lane));
    }
    return hn::GetLane(hn::MinOfLanes(FloatTag(), least));
}

HWY_INLINE float highestOf(const Tile& tile) {
    Floats highest = load(tile, 0);
    for (std::size_t lane = kLanes; lane < kTileFrames; lane += kLanes) {
        highest = hn::Max(highest, load(tile, lane));
    }
    return hn::GetLane(hn::MaxOfLanes(FloatTag(), highest));
}

/// `sources.steepness` comes with the intensity per ERB around each component.
void describeSources(const Tile* intensities, float powerGain, ExcitationModel::Sources& sources) {
    const auto perDb = static_cast<float>(-0.35 * moore::erbHz(1000) / 4000);
    for (Tile& tile : sources.steepness) {
        HWY_UNROLL(2)
        for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
            // Components under -30 dB excite nothing, and their exponents would leave the range.
            const Floats levelDb = decibels(hn::Max(load(tile, lane) * all(powerGain), all(1e-3F)));
            store(hn::Max(hn::MulAdd(levelDb - all(51), all(perDb), all(1)), all(0.0033F)), tile,
                  lane);
        }
    }
    for (std::size_t component = 0; component < sources.steepness.size(); ++component) {
        sources.leastSteepness[component] = leastOf(sources.steepness[component]);
        sources.highestLog[component] = highestOf(intensities[component]);
    }
    for (std::size_t first = 0; first < sources.steepness.size(); first += kLanes) {
        store(log2(load(&sources.highestLog[first])), &sources.highestLog[first]);
    }
}

/// For each filter of a tile, the lowest component whose I exp(-u) may exceed 2^limit in any frame.
HWY_INLINE void findFirstToCount(const SkirtExponents& exponents,
                                 const ExcitationModel::Sources& sources, const float* limits,
                                 std::int32_t* lowest) {
    const float* const steepness = sources.leastSteepness.data();
    const float* const logs = sources.highestLog.data();
    for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
        const Floats limitLog = log2(load(limits + lane));
        Floats highestLog = all(std::numeric_limits<float>::lowest());
        auto count = hn::Zero(IntTag());
        for (std::size_t component = 0; component < exponents.size(); ++component) {
            highestLog =
                hn::Max(highestLog, hn::MulAdd(load(exponents[component], lane),
                                               all(steepness[component]), all(logs[component])));
            count -= hn::VecFromMask(IntTag(), hn::RebindMask(IntTag(), highestLog <= limitLog));
        }
        hn::StoreU(count, IntTag(), lowest + lane);
    }
}

/// Adds the sum of I (1 + u) exp(-u) over the components from `lowest` up to the filter, whose
/// `place` is in the tiles of `exponents`.
HWY_INLINE void addLowerSkirt(const Filter& filter, const Tile* exponents, std::size_t place,
                              std::size_t lowest, const Tile* intensities, const Tile* steepness,
                              Tile& excitation) {
    constexpr std::size_t kVectors = std::min<std::size_t>(2, kTileFrames / kLanes);
    for (std::size_t first = 0; first < kTileFrames; first += kVectors * kLanes) {
        std::array<Floats, kVectors> sums;
        HWY_UNROLL(2)
        for (std::size_t v = 0; v < kVectors; ++v) {
            sums[v] = load(excitation, first + v * kLanes);
        }
        for (std::size_t component = lowest; component < filter.componentsBelow; ++component) {
            const Floats exponent = all(exponents[component][place]);
            HWY_UNROLL(2)
            for (std::size_t v = 0; v < kVectors; ++v) {
                const Floats power = exponent * load(steepness[component], first + v * kLanes);
                const Floats onePlusU =
                    hn::NegMulAdd(power, all(std::numbers::ln2_v<float>), all(1));
                sums[v] = hn::MulAdd(onePlusU * load(intensities[component], first + v * kLanes),
                                     exp2<false>(power), sums[v]);
            }
        }
        HWY_UNROLL(2)
        for (std::size_t v = 0; v < kVectors; ++v) {
            store(sums[v], excitation, first + v * kLanes);
        }
    }
}

/// `raisedLog` is the binary logarithm of G E + A.
HWY_INLINE Floats specificLoudnessOf(const Filter& filter, Floats excitation, Floats raisedLog) {
    Floats value = hn::Max(exp2(all(filter.alpha) * raisedLog) - all(filter.aToAlpha), all(0));
    if (!hn::AllFalse(FloatTag(), excitation < all(filter.threshold))) {
        const Floats nearness =
            hn::Min((excitation + excitation) / (excitation + all(filter.threshold)), all(1));
        value *= nearness * hn::Sqrt(nearness);
    }
    if (const auto isIntense = excitation > all(1e10F); !hn::AllFalse(FloatTag(), isIntense)) {
        value = hn::IfThenElse(isIntense, pow(excitation * all(1 / 1.0707F), 0.2F), value);
    }
    return all(0.046871F) * value;
}

/// `patterns` comes with the upper skirts' excitation and leaves with the specific loudness.
void completePatterns(std::span<const Filter> filters, std::span<const SkirtExponents> lowerSkirts,
                      const Tile* intensities, const ExcitationModel::Sources& sources,
                      float powerGain, std::span<Tile> patterns, Tile& sone) {
    // Most components are so far down a skirt that they add nothing to what the filter has already,
    // or to its threshold. With 1 + u near 12, each that is left out has under 0.3 % of that.
    constexpr float kNegligible = 1.0F / 4096;
    std::array<float, kMostFilters> limits{};
    for (std::size_t index = 0; index < filters.size(); ++index) {
        limits[index] =
            kNegligible * (leastOf(patterns[index]) + filters[index].threshold / powerGain);
    }
    std::array<std::int32_t, kMostFilters> lowest{};
    for (std::size_t first = 0; first < filters.size(); first += kTileFrames) {
        findFirstToCount(lowerSkirts[first / kTileFrames], sources, &limits[first], &lowest[first]);
    }
    for (std::size_t index = 0; index < filters.size(); ++index) {
        addLowerSkirt(filters[index], lowerSkirts[index / kTileFrames].data(), index % kTileFrames,
                      lowest[index], intensities, sources.steepness.data(), patterns[index]);
    }
    for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
        // In a loop of their own, several logarithms overlap.
        std::array<Floats, kMostFilters> raisedLogs;
        for (std::size_t index = 0; index < filters.size(); ++index) {
            raisedLogs[index] =
                log2(hn::MulAdd(all(filters[index].gain * powerGain), load(patterns[index], lane),
                                all(filters[index].a)));
        }
        Floats sum = all(0);
        for (std::size_t index = 0; index < filters.size(); ++index) {
            const Floats specific = specificLoudnessOf(
                filters[index], load(patterns[index], lane) * all(powerGain), raisedLogs[index]);
            store(specific, patterns[index], lane);
            sum = hn::MulAdd(specific, all(filters[index].widthCam), sum);
        }
        store(sum, sone, lane);
    }
}

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(describeSources);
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

ExcitationModel::Comb::Comb(std::span<const double> componentsHz, std::size_t firstFilter)
    : upperSkirts((moore::kFilterCount + 1 - firstFilter) / 2, componentsHz.size(),
                  [&](std::size_t tooth, std::size_t component) {
                      const double centreHz = centreHzOf(firstFilter + 2 * tooth);
                      const double hertz = componentsHz[component];
                      return hertz < centreHz ? 0 : roex(centreHz, hertz, 36);
                  }) {
    const double leastThresholdDb = moore::kCompressions.back().thresholdDb;
    for (std::size_t index = firstFilter; index < moore::kFilterCount; index += 2) {
        const auto [thresholdDb, a, alpha] =
            moore::kCompressions[std::min(index, moore::kCompressions.size() - 1)];
        const bool isOutermost = index == 0 || index + 1 == moore::kFilterCount;
        const double centreHz = centreHzOf(index);
        const std::size_t below =
            std::ranges::lower_bound(componentsHz, centreHz) - componentsHz.begin();
        const std::size_t place = filters.size() % kTileFrames;
        SkirtExponents& exponents = place == 0 ? lowerSkirts.emplace_back() : lowerSkirts.back();
        exponents.resize(below);
        for (std::size_t component = 0; component < below; ++component) {
            exponents[component][place] = static_cast<float>(
                -std::numbers::log2e * skirtDistance(centreHz, componentsHz[component]));
        }
        filters.push_back({static_cast<float>(std::pow(10, thresholdDb / 10)),
                           static_cast<float>(std::pow(10, (leastThresholdDb - thresholdDb) / 10)),
                           static_cast<float>(a), static_cast<float>(alpha),
                           static_cast<float>(std::pow(a, alpha)),
                           static_cast<float>((isOutermost ? 1.5 : 2) * moore::kFilterSpacingCam),
                           below});
    }
    specific.resize(filters.size());
}

ExcitationModel::ExcitationModel(std::span<const double> componentsHz)
    // A component 40 dB down the filter sets the level only for one that is itself masked.
    : m_symmetricFilters(componentsHz.size(), componentsHz.size(),
                         [&](std::size_t centre, std::size_t other) {
                             return roex(componentsHz[centre], componentsHz[other], 12);
                         }),
      m_sources{std::vector<Tile>(componentsHz.size()), std::vector<float>(componentsHz.size()),
                // With room for a last, whole vector.
                std::vector<float>(componentsHz.size() + kTileFrames)},
      m_even(componentsHz, 0),
      m_odd(componentsHz, 1) {}

Tile ExcitationModel::loudness(std::span<const Tile> intensities, float powerGain) {
    // Above this a pattern is so wide and smooth that every other filter gives its area.
    constexpr float kSmoothSone = 2;
    findSources(intensities, powerGain);
    Tile sone = excite(m_even, intensities, powerGain);
    if (std::ranges::max(sone) < kSmoothSone) {
        const Tile ofOdd = excite(m_odd, intensities, powerGain);
        for (std::size_t frame = 0; frame < kTileFrames; ++frame) {
            // The outermost filters no longer stand in for their neighbours.
            const float ends = m_even.specific.front()[frame] + m_even.specific.back()[frame];
            sone[frame] = (sone[frame] + ofOdd[frame] +
                           static_cast<float>(moore::kFilterSpacingCam / 2) * ends) /
                          2;
        }
    }
    return sone;
}

std::vector<Tile> ExcitationModel::specificLoudness(std::span<const Tile> intensities,
                                                    float powerGain) {
    findSources(intensities, powerGain);
    excite(m_even, intensities, powerGain);
    excite(m_odd, intensities, powerGain);
    std::vector<Tile> specific(moore::kFilterCount);
    for (std::size_t filter = 0; filter < specific.size(); ++filter) {
        specific[filter] = (filter % 2 == 0 ? m_even : m_odd).specific[filter / 2];
    }
    return specific;
}

void ExcitationModel::findSources(std::span<const Tile> intensities, float powerGain) {
    m_symmetricFilters.apply(intensities, m_sources.steepness);
    HWY_DYNAMIC_DISPATCH(describeSources)(intensities.data(), powerGain, m_sources);
}

Tile ExcitationModel::excite(Comb& comb, std::span<const Tile> intensities, float powerGain) {
    comb.upperSkirts.apply(intensities, comb.specific);
    Tile sone{};
    HWY_DYNAMIC_DISPATCH(completePatterns)(comb.filters, comb.lowerSkirts, intensities.data(),
                                           m_sources, powerGain, comb.specific, sone);
    return sone;
}

} // namespace auricle
#endif
