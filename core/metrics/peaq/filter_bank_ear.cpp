#include "core/metrics/peaq/filter_bank_ear.h"

#include "core/dsp/low_pass.h"

#include <cassert>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/metrics/peaq/filter_bank_ear.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::peaq::HWY_NAMESPACE {
namespace {

using namespace auricle::HWY_NAMESPACE;
constexpr std::size_t kBands = FilterBankEar::kBands;
/// A slope of 1 dB/Bark, as the binary logarithm of the amplitude ratio from band to band.
constexpr float kOctavesPerDb = -0.117393795F;

void findUpperRatios(const Tile* real, const Tile* imaginary, FilterBankEar::Slopes& slopes) {
    for (std::size_t band = 0; band < kBands; ++band) {
        auto& ratios = slopes.ratios[band];
        std::copy_n(ratios.end() - 3, 3, ratios.begin());
        for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
            const Floats re = load(real[band], lane);
            const Floats im = load(imaginary[band], lane);
            const Floats slopeDb = hn::NegMulAdd(all(0.2F), decibels(hn::MulAdd(re, re, im * im)),
                                                 all(slopes.at0Db[band]));
            store(hn::Max(slopeDb, all(4)), &ratios[3 + lane]);
        }
    }
    // In a loop of their own, several of these overlap.
    for (auto& ratios : slopes.ratios) {
        for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
            store(exp2(load(&ratios[3 + lane]) * all(kOctavesPerDb)), &ratios[3 + lane]);
        }
    }
}

/// Spreads the complex outputs, so that neighbours add with their phases, and leaves the energies
/// in `real`.
void spreadOutputs(Tile* real, const Tile* imaginary, FilterBankEar::Slopes& slopes) {
    // The new slope has this weight, as printed, so the smoother forgets within three steps.
    constexpr float kNew = 0.9933555063F;
    constexpr float kLowerRatio = 0.0802581846F;
    findUpperRatios(real, imaginary, slopes);
    for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
        std::array<Floats, kBands> ratios;
        std::array<Floats, kBands> re;
        std::array<Floats, kBands> im;
        for (std::size_t band = 0; band < kBands; ++band) {
            Floats smoothed = all(0);
            HWY_UNROLL(4)
            for (std::size_t step = 0; step < 4; ++step) {
                smoothed =
                    hn::MulAdd(smoothed, all(1 - kNew), load(&slopes.ratios[band][lane + step]));
            }
            ratios[band] = all(kNew) * smoothed;
            re[band] = load(real[band], lane);
            im[band] = load(imaginary[band], lane);
        }
        std::array<Floats, kBands> spreadRe = re;
        std::array<Floats, kBands> spreadIm = im;
        addUpperSlopes(re, ratios.data(), spreadRe.data());
        addUpperSlopes(im, ratios.data(), spreadIm.data());
        Floats sumRe = all(0);
        Floats sumIm = all(0);
        for (std::size_t band = kBands; band-- > 0;) {
            sumRe = hn::MulAdd(sumRe, all(kLowerRatio), spreadRe[band]);
            sumIm = hn::MulAdd(sumIm, all(kLowerRatio), spreadIm[band]);
            store(hn::MulAdd(sumRe, sumRe, sumIm * sumIm), real[band], lane);
        }
    }
}

/// Backward masking over eleven steps, the internal noise, and forward masking.
void spreadOverTime(const float* steps, const BandValues& noise, const BandValues& pole,
                    BandValues& state, EarFrame& frame) {
    // cos²(π (i - 5) / 12).
    constexpr std::array kWeights{0.0669873F, 0.25F, 0.5F, 0.75F, 0.9330127F, 1.0F,
                                  0.9330127F, 0.75F, 0.5F, 0.25F, 0.0669873F};
    for (std::size_t band = 0; band < kBands; band += kLanes) {
        Floats sum = all(0);
        HWY_UNROLL(11)
        for (std::size_t step = 0; step < kWeights.size(); ++step) {
            sum = hn::MulAdd(all(kWeights[step]), load(steps + step * kBands + band), sum);
        }
        const Floats unsmeared = hn::MulAdd(sum, all(0.9761F / 6), load(&noise[band]));
        store(unsmeared, &frame.unsmeared[band]);
        store(smooth(&state[band], load(&pole[band]), unsmeared), &frame.excitation[band]);
    }
}

} // namespace
} // namespace auricle::peaq::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle::peaq {

HWY_EXPORT(spreadOutputs);
HWY_EXPORT(spreadOverTime);

namespace {

constexpr std::size_t kStep = 32;
constexpr std::size_t kStepsPerFrame = kFilterBankHop / kStep;
constexpr std::size_t kStepsInMask = 11;
/// All filters have their middle this far in the past.
constexpr std::size_t kDelay = 729;
constexpr std::size_t kHistory = 47 * kStep;
/// These bands end at 1.7 kHz, and hear what the lower rate lacks at least 95 dB down.
constexpr std::size_t kLowBands = 16;
constexpr std::size_t kDecimation = 4;
/// The longest filter leaves just this much room on either side for the low-pass.
constexpr std::size_t kLowPassReach = 35;
static_assert((kHistory - kDelay - kLowPassReach) % kDecimation == 0);

constexpr std::array<int, FilterBankEar::kBands> kFilterLengths{
    1456, 1438, 1406, 1362, 1308, 1244, 1176, 1104, 1030, 956, 884, 814, 748, 686,
    626,  570,  520,  472,  430,  390,  354,  320,  290,  262, 238, 214, 194, 176,
    158,  144,  130,  118,  106,  96,   86,   78,   70,   64,  58,  52};

CentredFilters designFilters(std::size_t firstBand, std::size_t endBand, std::size_t decimation) {
    const std::vector<double>& centresHz = FilterBankEar::scale().centresHz;
    const BandValues weights = FilterBankEar::scale().table(earWeight);
    return {endBand - firstBand, (kFilterLengths[firstBand] / 2 + decimation - 1) / decimation,
            [&](std::size_t filter, std::size_t offset) -> std::complex<double> {
                const std::size_t band = firstBand + filter;
                const double length = kFilterLengths[band];
                const auto samples = static_cast<double>(offset * decimation);
                if (2 * samples >= length) {
                    return 0;
                }
                const double angle = std::numbers::pi * samples;
                return std::polar(weights[band] * 4 * static_cast<double>(decimation) / length *
                                      std::pow(std::cos(angle / length), 2),
                                  -2 * angle * centresHz[band] / kRateHz);
            }};
}

template <std::size_t FirstBand, std::size_t EndBand, std::size_t Decimation>
const CentredFilters& sharedFilters() {
    static const CentredFilters filters = designFilters(FirstBand, EndBand, Decimation);
    return filters;
}

std::vector<float> designLowPass() {
    const std::vector<double> taps = kaiserLowPass({3800, 8200, 100}, kRateHz);
    assert(taps.size() == 2 * kLowPassReach + 1);
    return {taps.begin(), taps.end()};
}

BiquadPair dcRejection(double gain) {
    return {{gain, -2 * gain, gain, -1.99517, 0.995174}, {1, -2, 1, -1.99799, 0.997998}};
}

} // namespace

const BandScale& FilterBankEar::scale() {
    static const BandScale bands = [] {
        std::vector<double> centresHz(kBands);
        for (std::size_t band = 0; band < kBands; ++band) {
            centresHz[band] = hertzOf(
                std::lerp(barkOf(50), barkOf(18'000), static_cast<double>(band) / (kBands - 1)));
        }
        return BandScale(centresHz, kFilterBankHop);
    }();
    return bands;
}

FilterBankEar::FilterBankEar(double fullScaleSplDb)
    : m_dcRejection(dcRejection(gainFromDb(fullScaleSplDb))),
      m_filtered(kHistory),
      m_hopped(kStep),
      m_shortFilters(sharedFilters<kLowBands, kBands, 1>()),
      m_slowHopped(kStep / kDecimation),
      m_longFilters(sharedFilters<0, kLowBands, kDecimation>()),
      m_real(kBands),
      m_imaginary(kBands),
      m_slopes{scale().table([](double hertz) { return 24 + 230 / hertz; }), {}},
      m_steps((kStepsInMask - kStepsPerFrame) * kBands),
      m_forwardMaskingPole(scale().smoothing(0.020, 0.004)) {}

void FilterBankEar::process(std::span<const float> samples) {
    std::ranges::copy(std::span(m_filtered).last(kHistory), m_filtered.begin());
    m_filtered.resize(kHistory + samples.size());
    m_dcRejection.process(samples, std::span(m_filtered).subspan(kHistory));
    m_hopped.assign(m_filtered);
    static const std::vector<float> lowPassTaps = designLowPass();
    m_slowHopped.assignDecimated(m_hopped, lowPassTaps);
    for (std::size_t start = 0; start < samples.size(); start += kTileFrames * kStep) {
        const std::size_t centre = kHistory + start - kDelay;
        m_longFilters.apply(m_slowHopped, (centre - kLowPassReach) / kDecimation, m_real,
                            m_imaginary);
        m_shortFilters.apply(m_hopped, centre, std::span(m_real).subspan(kLowBands),
                             std::span(m_imaginary).subspan(kLowBands));
        HWY_DYNAMIC_DISPATCH(spreadOutputs)(m_real.data(), m_imaginary.data(), m_slopes);
        m_steps.resize(m_steps.size() + kTileFrames * kBands);
        tilesToFrames(m_real, &m_steps[m_steps.size() - kTileFrames * kBands], kBands);
    }

    m_frames.resize((m_steps.size() / kBands - (kStepsInMask - kStepsPerFrame)) / kStepsPerFrame);
    auto first = m_steps.begin();
    for (EarFrame& frame : m_frames) {
        HWY_DYNAMIC_DISPATCH(spreadOverTime)(&*first, scale().internalNoise, m_forwardMaskingPole,
                                             m_forwardMasking, frame);
        first += kStepsPerFrame * kBands;
    }
    m_steps.erase(m_steps.begin(), first);
}

} // namespace auricle::peaq
#endif
