#include "core/metrics/loudness/iso532.h"

#include "core/facts.h"
#include "core/language.h"
#include "core/metrics/loudness/iso532_tables.h"
#include "core/metrics/loudness/main_loudness.h"
#include "core/metrics/loudness/zwicker_summary.h"
#include "core/metrics/models.h"

namespace auricle {
namespace {

using iso532::kThirdOctaves;

constexpr std::size_t kIsoHop = 24;
constexpr std::size_t kFramesPerRow = 4;
constexpr double kLeastSharpSone = 0.1;

double powerOfLevel(double levelDb) {
    return std::pow(kReferencePascals * gainFromDb(levelDb), 2);
}

double onePoleAt48k(double timeConstantS) {
    return std::exp(-1 / (kLoudnessRateHz * timeConstantS));
}

/// With one smoother that never forgets, the bank gives each band's energy so far.
BandPowerBank thirdOctaveBank(Smoothers smoothers) {
    std::vector<PowerBand> bands;
    for (const auto& [gain, poles] : iso532::kFilters) {
        const double centreHz = 1000 * std::pow(10, (static_cast<double>(bands.size()) - 16) / 10);
        const double pole = onePoleAt48k(2 / (3 * std::min(centreHz, 1000.0)));
        bands.push_back(smoothers == Smoothers::Three
                            ? PowerBand{poles, pole, gain * gain * std::pow(1 - pole, 3)}
                            : PowerBand{poles, 1, gain * gain});
    }
    return {bands, smoothers, kIsoHop};
}

MainLoudness isoMainLoudness(SoundField field) {
    std::vector<EarBand> bands(iso532::kCriticalBands.size());
    std::ranges::transform(iso532::kCriticalBands, bands.begin(), [field](const auto& band) {
        const double diffuseDb = field == SoundField::Diffuse ? band.diffuseGainDb : 0;
        return EarBand{band.thresholdDb, diffuseDb - band.earAttenuationDb, band.bandwidthDb};
    });
    return MainLoudness(bands);
}

UpperSlopes isoSlopes() {
    std::vector<UpperSlopes::Bar> bars(kIsoBandEdgesBark.size());
    for (std::size_t band = 0; band < bars.size(); ++band) {
        bars[band] = {kIsoBandEdgesBark[band], band};
    }
    return UpperSlopes(std::move(bars));
}

/// Weights the third octaves up to 250 Hz by their level and joins them into three critical bands.
class CriticalBandGrouping {
public:
    CriticalBandGrouping() {
        for (std::size_t band = 0; band < kLowBands; ++band) {
            for (std::size_t range = 0; range < iso532::kLevelRanges.size(); ++range) {
                const auto& [limitDb, weightsDb] = iso532::kLevelRanges[range];
                // Given levels are often whole decibels, and so lie exactly on a limit.
                m_bands[band].limits[range] = powerOfLevel(limitDb - weightsDb[band] + 1e-9);
                m_bands[band].weights[range] = std::pow(10, weightsDb[band] / 10);
            }
        }
    }

    void apply(std::span<const double> thirdOctaves, std::span<float> criticalBands) {
        constexpr std::array<std::size_t, kLowBands> kGroups{0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2};
        std::array<double, 3> sums{};
#pragma GCC unroll 11
        for (std::size_t band = 0; band < kLowBands; ++band) {
            sums[kGroups[band]] += weighted(m_bands[band], thirdOctaves[band]);
        }
        const auto toFloat = [](double power) { return static_cast<float>(power); };
        std::ranges::transform(thirdOctaves.last<kThirdOctaves - kLowBands>(),
                               std::ranges::transform(sums, criticalBands.begin(), toFloat).out,
                               toFloat);
    }

    void addWarning(Reading& reading) const {
        if (m_leftTheTable) {
            reading.warnings.push_back(facts().beyondIsoTables());
        }
    }

private:
    static constexpr std::size_t kLowBands = 11;

    struct LowBand {
        std::array<double, 8> limits;
        std::array<double, 8> weights;
        /// The last frame's, which mostly still holds.
        std::size_t range;
    };

    double weighted(LowBand& band, double power) {
        while (band.range > 0 && power <= band.limits[band.range - 1]) {
            --band.range;
        }
        while (band.range < 7 && power > band.limits[band.range]) {
            ++band.range;
        }
        m_leftTheTable |= band.range == 7 && power > powerOfLevel(120);
        return power * band.weights[band.range];
    }

    std::array<LowBand, kLowBands> m_bands{};
    bool m_leftTheTable = false;
};

/// A one-pole low-pass at 48 kHz whose input runs in a straight line from frame to frame. The 24
/// steps are linear, so they fold into one.
class InterpolatingLowPass {
public:
    explicit InterpolatingLowPass(double timeConstantS) {
        const double pole = onePoleAt48k(timeConstantS);
        for (std::size_t step = 1; step <= kIsoHop; ++step) {
            const double share = static_cast<double>(step) / kIsoHop;
            m_ofOutput *= pole;
            m_ofLast = pole * m_ofLast + (1 - pole) * (1 - share);
            m_ofInput = pole * m_ofInput + (1 - pole) * share;
        }
    }

    double next(double input) {
        m_output = m_ofOutput * m_output + m_ofLast * m_last + m_ofInput * input;
        m_last = input;
        return m_output;
    }

private:
    double m_ofOutput = 1;
    double m_ofLast = 0;
    double m_ofInput = 0;
    double m_output = 0;
    double m_last = 0;
};

Reading stationaryLoudness(std::span<const double> thirdOctavePowers, SoundField field) {
    std::array<float, kBandBatch> bands{};
    CriticalBandGrouping grouping;
    grouping.apply(thirdOctavePowers, bands);
    isoMainLoudness(field).apply(bands);
    SpecificLoudness curve{};
    const double sone = isoSlopes().area(bands, curve);

    Reading reading{.values = {{"sone", sone}}, .pattern = patternOf(curve)};
    addZwickerPhon(reading, sone);
    if (sone >= kLeastSharpSone) {
        reading.values["sharpness_acum"] = sharpnessAcum(curve);
    } else {
        reading.warnings.push_back(facts().noSharpness());
    }
    grouping.addWarning(reading);
    return reading;
}

class TimeVaryingIso532 : public Meter {
public:
    explicit TimeVaryingIso532(SoundField field) : m_mainLoudness(isoMainLoudness(field)) {}

    void push(std::span<const float> pascals, CurveRows& curve) override {
        const std::span<const double> samples = m_input.take(pascals);
        const std::size_t frameCount = samples.size() / kIsoHop;
        m_frames.resize(frameCount * kBandBatch);
        const auto frame = [this](std::size_t index) {
            return std::span(m_frames).subspan(index * kBandBatch, kBandBatch);
        };

        m_bank.process(samples);
        for (std::size_t index = 0; index < frameCount; ++index) {
            m_grouping.apply(m_bank.powers(index), frame(index));
        }
        m_mainLoudness.apply(m_frames);
        m_postMasking.apply(m_frames);
        for (std::size_t first = 0; first < frameCount; first += kFramesPerRow) {
            addRow(frame(first), curve);
            for (std::size_t index = first + 1; index < first + kFramesPerRow; ++index) {
                weightOverTime(m_slopes.area(frame(index)));
            }
        }
    }

    Reading finish(CurveRows& /*curve*/) override {
        Reading reading = m_summary.finish(m_slopes, "n5_sone");
        if (const std::optional<double> acum = m_sharpness.exceeded(50)) {
            reading.values["sharpness_acum"] = *acum;
        } else {
            reading.warnings.push_back(facts().noSharpness());
        }
        m_grouping.addWarning(reading);
        return reading;
    }

    Seconds timeOfRow(std::int64_t row) const override { return row * kZwickerRowPeriod; }

private:
    double weightOverTime(double area) {
        return 0.47 * m_fast.next(area) + 0.53 * m_slow.next(area);
    }

    void addRow(std::span<const float> mainLoudness, CurveRows& curve) {
        const double area = m_slopes.area(mainLoudness, m_specific);
        const double sone = weightOverTime(area);
        m_summary.add(sone, area, mainLoudness);
        std::optional<float> acum;
        if (area >= kLeastSharpSone) {
            m_sharpness.add(acum.emplace(sharpnessAcum(m_specific)));
        }
        curve.emplace_back(sone);
        curve.push_back(acum);
    }

    StepBuffer m_input{kIsoHop * kFramesPerRow};
    BandPowerBank m_bank = thirdOctaveBank(Smoothers::Three);
    CriticalBandGrouping m_grouping;
    MainLoudness m_mainLoudness;
    PostMasking m_postMasking{kBandBatch, kZwickerRowPeriod / kFramesPerRow, kIsoHop};
    UpperSlopes m_slopes = isoSlopes();
    InterpolatingLowPass m_fast{0.0035};
    InterpolatingLowPass m_slow{0.070};

    std::vector<float> m_frames;
    SpecificLoudness m_specific{};
    ZwickerSummary m_summary;
    Percentiles m_sharpness;
};

class StationaryIso532 : public Meter {
public:
    explicit StationaryIso532(SoundField field) : m_field(field) {}

    void push(std::span<const float> pascals, CurveRows& /*curve*/) override {
        const std::span<const double> samples = m_input.take(pascals);
        const std::size_t frameCount = samples.size() / kIsoHop;
        m_bank.process(samples);
        if (m_frames <= kSettlingFrames && kSettlingFrames < m_frames + frameCount) {
            std::ranges::copy(m_bank.powers(kSettlingFrames - m_frames), m_energiesAtStart.begin());
        }
        if (frameCount > 0) {
            std::ranges::copy(m_bank.powers(frameCount - 1), m_energies.begin());
        }
        m_frames += frameCount;
    }

    Reading finish(CurveRows& /*curve*/) override {
        if (m_frames < kFramesPerRow) {
            return {.warnings = {facts().underOneFrame()}};
        }
        const bool skipsStart = m_frames >= 5 * kSettlingFrames;
        const std::size_t summed = (m_frames - 1 - (skipsStart ? kSettlingFrames : 0)) * kIsoHop;
        std::array<double, kThirdOctaves> powers{};
        for (std::size_t band = 0; band < kThirdOctaves; ++band) {
            powers[band] = (m_energies[band] - (skipsStart ? m_energiesAtStart[band] : 0)) /
                           static_cast<double>(summed);
        }
        return stationaryLoudness(powers, m_field);
    }

    Seconds timeOfRow(std::int64_t /*row*/) const override { return {}; }

private:
    static constexpr std::size_t kSettlingFrames = 400;

    SoundField m_field;
    StepBuffer m_input{kIsoHop};
    BandPowerBank m_bank = thirdOctaveBank(Smoothers::One);
    std::size_t m_frames = 0;
    std::array<double, kThirdOctaves> m_energiesAtStart{};
    std::array<double, kThirdOctaves> m_energies{};
};

Reading loudnessOfThirdOctaves(std::span<const double> levelsDb, SoundField field) {
    std::array<double, kThirdOctaves> powers{};
    std::ranges::transform(levelsDb.first<kThirdOctaves>(), powers.begin(), powerOfLevel);
    return stationaryLoudness(powers, field);
}

constexpr Quantity kSharpness{"sharpness_acum", marked("Sharpness"), "acum"};

} // namespace

Model models::iso532() {
    static const ModelDescription model{
        .key = "iso532-1",
        .title = marked("ISO 532-1, time-varying"),
        .values = {kPhon, kMaxSone, kN5, kN10, kN50, kN90, kSharpness, kSpl},
        .curve = {kSone, kSharpness},
        .pattern = {kBark, kSonePerBark},
        .channelRule = kLoudestChannelCounts,
        .basis = marked(
            "Percentiles are over the whole file, silence included, and the level is that of N5. "
            "Sharpness (DIN 45692) is the median wherever there is 0.1 sone or more."),
        .rateHz = kLoudnessRateHz,
        .input = MeterInput::PressureInAField,
        .channels = MeterChannels::Apart,
        .make = makeMeter<TimeVaryingIso532>};
    return model;
}

Model models::iso532Stationary() {
    static const ModelDescription model{
        .key = "iso532-1-stationary",
        .title = marked("ISO 532-1, stationary"),
        .values = {kPhon, kSone, kSharpness, kSpl},
        .curve = {},
        .pattern = {kBark, kSonePerBark},
        .channelRule = kLoudestChannelCounts,
        .basis =
            marked("In a file of 1 s or more, the first 0.2 s are left for the filters to settle."),
        .rateHz = kLoudnessRateHz,
        .input = MeterInput::PressureInAField,
        .channels = MeterChannels::Apart,
        .make = makeMeter<StationaryIso532>,
        .readThirdOctaves = loudnessOfThirdOctaves};
    return model;
}

} // namespace auricle
