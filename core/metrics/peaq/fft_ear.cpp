#include "core/metrics/peaq/fft_ear.h"

#include "core/units.h"

#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/metrics/peaq/fft_ear.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_fft.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::peaq::HWY_NAMESPACE {
namespace {

using namespace auricle::HWY_NAMESPACE;

/// A frame's second half is the first half of the next. For the last, that is `lastHop`.
void findPowers(FftWorkspace& workspace, const float* lastHop, Tile* powers) {
    const Tile* const halves = workspace.tiles.data();
    const float* const window = workspace.window.data();
    const auto isLast = hn::Not(hn::FirstN(FloatTag(), kLanes - 1));
    for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
        const auto hasNoNext = lane + kLanes == kTileFrames ? isLast : hn::FirstN(FloatTag(), 0);
        transformLanes(
            workspace.fft,
            [=](std::size_t index)
                HWY_ATTR { return all(window[index]) * load(halves[index], lane); },
            [=](std::size_t index) HWY_ATTR {
                const Floats next = load(halves[index].data() + lane + 1);
                return all(window[kFftHop + index]) *
                       hn::IfThenElse(hasNoNext, all(lastHop[index]), next);
            },
            [=](std::size_t line, Complexes bin) HWY_ATTR {
                store(hn::MulAdd(bin.re, bin.re, bin.im * bin.im), powers[line], lane);
            });
    }
}

void findSquaredDifferences(std::span<const Tile> a, std::span<const Tile> b, std::span<Tile> out) {
    for (std::size_t line = 0; line < out.size(); ++line) {
        HWY_UNROLL(2)
        for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
            const Floats difference = hn::Sqrt(load(a[line], lane)) - hn::Sqrt(load(b[line], lane));
            store(difference * difference, out[line], lane);
        }
    }
}

/// Spreads each band over the others, downwards at 27 dB/Bark and upwards at a slope that flattens
/// with level. What arrives adds with the exponent 0.4.
void spread(const FftModel& model, const BandValues& addedNoise, std::span<Tile> bands) {
    const auto octavesPerDb = static_cast<float>(-model.stepBark * std::log2(10) / 10);
    const std::size_t count = bands.size();
    for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
        std::array<Floats, kMostBands> sources;
        std::array<Floats, kMostBands> ratios;
        // In short loops the processor overlaps the logarithms and powers of several bands.
        std::array<Floats, kMostBands> steps;
        for (std::size_t band = 0; band < count; ++band) {
            sources[band] = hn::Max(load(bands[band], lane), all(1e-12F)) + all(addedNoise[band]);
            const Floats step =
                hn::NegMulAdd(all(0.2F), decibels(sources[band]), all(model.upperSlopeDb[band])) *
                all(octavesPerDb);
            // The geometric series has no closed form for a level slope.
            steps[band] = hn::IfThenElse(hn::Abs(step) < all(1e-4F), all(1e-4F), step);
        }
        for (std::size_t band = 0; band < count; ++band) {
            const Floats beyondTop =
                exp2(hn::Max(steps[band] * all(static_cast<float>(count - band)), all(-100)));
            const Floats fall = all(1) - exp2(steps[band]);
            sources[band] *=
                fall / hn::MulAdd(all(model.lowerGainSum[band]), fall, all(1) - beyondTop);
        }
        for (std::size_t band = 0; band < count; ++band) {
            sources[band] = log2(sources[band]);
        }
        for (std::size_t band = 0; band < count; ++band) {
            sources[band] = exp2(all(0.4F) * sources[band]);
            ratios[band] = exp2(all(0.4F) * steps[band]);
        }

        std::array<Floats, kMostBands> sums;
        const Floats lowerRatio = exp2(all(0.4F * 27 * octavesPerDb));
        sums[count - 1] = all(0);
        for (std::size_t band = count - 1; band-- > 0;) {
            sums[band] = (sums[band + 1] + sources[band + 1]) * lowerRatio;
        }
        addUpperSlopes(std::span(sources).first(count), ratios.data(), sums.data());
        for (std::size_t band = 0; band < count; ++band) {
            const Floats sum = sums[band] + sources[band];
            store(sum * sum * hn::Sqrt(sum) * all(model.normalisation[band]), bands[band], lane);
        }
    }
}

void maskForwards(const FftModel& model, BandValues& state, std::span<EarFrame> frames) {
    for (EarFrame& frame : frames) {
        for (std::size_t band = 0; band < model.scale.count(); band += kLanes) {
            const Floats unsmeared = load(&frame.unsmeared[band]);
            const Floats smeared =
                smooth(&state[band], load(&model.forwardMaskingPole[band]), unsmeared);
            store(hn::Max(smeared, unsmeared), &frame.excitation[band]);
        }
    }
}

} // namespace
} // namespace auricle::peaq::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle::peaq {

HWY_EXPORT(findPowers);
HWY_EXPORT(findSquaredDifferences);
HWY_EXPORT(spread);
HWY_EXPORT(maskForwards);

namespace {

constexpr double kLineHz = static_cast<double>(kRateHz) / kFftSize;
/// Those that reach into a band.
constexpr std::size_t kGroupedLines = 769;

FftModel designFftModel(double stepBark) {
    std::vector<double> edgesHz{80};
    std::vector<double> centresHz;
    for (double lower = barkOf(80); lower < barkOf(18'000);) {
        const double upper = std::min(lower + stepBark, barkOf(18'000));
        centresHz.push_back(hertzOf((lower + upper) / 2));
        edgesHz.push_back(hertzOf(upper));
        lower = upper;
    }
    const auto weight = [&](std::size_t band, std::size_t line) {
        const double hertz = static_cast<double>(line) * kLineHz;
        const double overlapHz = std::min(edgesHz[band + 1], hertz + kLineHz / 2) -
                                 std::max(edgesHz[band], hertz - kLineHz / 2);
        return overlapHz > 0 ? overlapHz / kLineHz * std::pow(earWeight(hertz), 2) : 0;
    };
    const BandScale scale(centresHz, kFftHop);
    FftModel model{stepBark,
                   scale,
                   TileMatrix(scale.count(), kGroupedLines, weight),
                   scale.smoothing(0.030, 0.008),
                   {},
                   scale.table([](double hertz) { return 24 + 230 / hertz; }),
                   {},
                   scale.isBand};
    const double lowerRatio = std::pow(10, -2.7 * stepBark);
    for (std::size_t band = 0; band < scale.count(); ++band) {
        const auto steps = static_cast<double>(band);
        model.maskOffset[band] =
            static_cast<float>(std::pow(10, std::max(3.0, 0.25 * steps * stepBark) / 10));
        model.lowerGainSum[band] =
            static_cast<float>(lowerRatio * (1 - std::pow(lowerRatio, steps)) / (1 - lowerRatio));
    }
    std::vector<Tile> ones(scale.count());
    HWY_DYNAMIC_DISPATCH(spread)(model, scale.isBand, ones);
    std::ranges::transform(ones, model.normalisation.begin(),
                           [](const Tile& tile) { return 1 / tile[0]; });
    return model;
}

} // namespace

const FftModel& FftModel::quarterBark() {
    static const FftModel model = designFftModel(0.25);
    return model;
}

const FftModel& FftModel::halfBark() {
    static const FftModel model = designFftModel(0.5);
    return model;
}

// The last tile is for a load that runs one value over.
FftWorkspace::FftWorkspace(double fullScaleSplDb) : window(kFftSize), tiles(kFftHop + 1) {
    // The strongest line of a full-scale sine at 1019.5 Hz, which falls between two, has that
    // level.
    constexpr double kLossBetweenLines = 0.84971762641205;
    const double gain = gainFromDb(fullScaleSplDb) / (kLossBetweenLines * (kFftSize - 1) / 4);
    for (std::size_t index = 0; index < kFftSize; ++index) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(index) / (kFftSize - 1);
        window[index] = static_cast<float>(gain * (1 - std::cos(angle)) / 2);
    }
}

FftEar::FftEar(const FftModel& model, FftWorkspace& workspace)
    : m_model(model),
      m_workspace(workspace),
      m_lines(kLines + 1),
      m_bands(model.scale.count()),
      m_frames(kTileFrames) {
    for (EarFrame& frame : m_frames) {
        frame.unsmeared.fill(1);
    }
}

void FftEar::transform(std::span<const float> samples) {
    framesToTiles(samples.data(), kFftHop, std::span(m_workspace.tiles).first(kFftHop));
    HWY_DYNAMIC_DISPATCH(findPowers)(m_workspace, &samples[kChunkHop], m_lines.data());
}

void FftEar::excite() {
    m_model.grouping.apply(m_lines, m_bands);
    HWY_DYNAMIC_DISPATCH(spread)(m_model, m_model.scale.internalNoise, m_bands);
    tilesToFrames(m_bands, m_frames.front().unsmeared.data(), sizeof(EarFrame) / sizeof(float));
    HWY_DYNAMIC_DISPATCH(maskForwards)(m_model, m_forwardMasking, m_frames);
}

void FftEar::findNoise(const FftEar& other, std::span<BandValues> noise) {
    const auto differences = std::span(m_workspace.tiles).first(kGroupedLines);
    HWY_DYNAMIC_DISPATCH(findSquaredDifferences)(m_lines, other.m_lines, differences);
    m_model.grouping.apply(differences, m_bands);
    tilesToFrames(m_bands, noise.front().data(), kMostBands);
}

} // namespace auricle::peaq
#endif
