#include "core/metrics/loudness/transient47.h"

#include "core/dsp/interpolation.h"
#include "core/dsp/sample_kernels.h"
#include "core/language.h"
#include "core/metrics/bark.h"
#include "core/metrics/loudness/iso532_tables.h"
#include "core/metrics/loudness/main_loudness.h"
#include "core/metrics/loudness/weighted_bass.h"
#include "core/metrics/loudness/zwicker_summary.h"
#include "core/metrics/models.h"

namespace auricle {
namespace {

enum class Bass { AsPublished, Weighted };

constexpr auto kCentresHz = std::span(kHalfBarkHz).subspan(1, kHalfBarkBands);

/// A column of ISO 532-1's table, in straight lines between the middles of its bands.
double isoColumnAt(double iso532::CriticalBand::* column, double bark) {
    std::vector<Point> points(iso532::kCriticalBands.size());
    for (std::size_t band = 0; band < points.size(); ++band) {
        points[band] = {(kIsoBandEdgesBark[band] + (band == 0 ? 0 : kIsoBandEdgesBark[band - 1])) /
                            2,
                        iso532::kCriticalBands[band].*column};
    }
    return interpolate(points, bark);
}

MainLoudness halfBarkMainLoudness(SoundField field, Bass bass) {
    using iso532::CriticalBand;
    // ISO's thresholds less its weights for quiet sounds, as this model has no such weights.
    constexpr std::array<double, 5> kLowThresholdsDb{40, 25, 18, 14, 12};
    std::vector<EarBand> bands(kHalfBarkBands);
    for (std::size_t band = 0; band < bands.size(); ++band) {
        const double bark = centreBarkOf(band);
        bands[band].thresholdDb = band < kLowThresholdsDb.size()
                                      ? kLowThresholdsDb[band]
                                      : isoColumnAt(&CriticalBand::thresholdDb, bark);
        bands[band].gainDb =
            (field == SoundField::Diffuse ? isoColumnAt(&CriticalBand::diffuseGainDb, bark) : 0) -
            isoColumnAt(&CriticalBand::earAttenuationDb, bark);
    }
    for (std::size_t band = 0; bass == Bass::Weighted && band < WeightedBass::kThresholdsDb.size();
         ++band) {
        bands[band].thresholdDb = WeightedBass::kThresholdsDb[band];
    }
    return MainLoudness(bands);
}

/// Bars half a Bark wide, and an empty one up to 24 Bark.
UpperSlopes halfBarkSlopes() {
    std::vector<UpperSlopes::Bar> bars(kHalfBarkBands + 1);
    for (std::size_t band = 0; band < bars.size(); ++band) {
        const double bark = centreBarkOf(band);
        bars[band] = {std::min(bark + 0.25, 24.0),
                      static_cast<std::size_t>(std::ranges::lower_bound(kIsoBandEdgesBark, bark) -
                                               kIsoBandEdgesBark.begin())};
    }
    return UpperSlopes(std::move(bars));
}

/// From the bands' powers to loudness over time.
class HalfBarkLoudness {
public:
    HalfBarkLoudness(SoundField field, Bass bass)
        : m_mainLoudness(halfBarkMainLoudness(field, bass)) {}

    std::size_t frameSize() const { return m_mainLoudness.frameSize(); }

    /// Uses the frames up. The loudness of each in sone is valid until the next call.
    std::span<const float> add(std::span<float> frames) {
        m_mainLoudness.apply(frames);
        m_postMasking.apply(frames);
        m_sones.resize(frames.size() / frameSize());
        for (std::size_t row = 0; row < m_sones.size(); ++row) {
            const auto frame = frames.subspan(row * frameSize(), frameSize());
            const double area = m_slopes.area(frame);
            // The paper prints the pole's sign the other way round, which would not pass a steady
            // sound.
            m_sone = 0.952 * m_sone + 0.308 * area - 0.260 * m_lastArea;
            m_lastArea = area;
            m_summary.add(m_sone, area, frame);
            m_sones[row] = static_cast<float>(m_sone);
        }
        return m_sones;
    }

    Reading finish() { return m_summary.finish(m_slopes, kMaxSone.key); }

private:
    MainLoudness m_mainLoudness;
    PostMasking m_postMasking{m_mainLoudness.frameSize(), kZwickerRowPeriod, 1};
    UpperSlopes m_slopes = halfBarkSlopes();
    double m_lastArea = 0;
    double m_sone = 0;
    std::vector<float> m_sones;
    ZwickerSummary m_summary;
};

/// Names the first value that the bass has raised by more than a phon, and by enough to print.
void warnOfBass(Reading& published, const Reading& weighted) {
    for (const Quantity& quantity : {kMaxSone, kN5, kN10, kN50, kN90}) {
        const double sone = published.find(quantity.key).value_or(0);
        const double weightedSone = weighted.find(quantity.key).value_or(0);
        if (sone > std::max(weightedSone * std::exp2(0.1), weightedSone + 0.02)) {
            published.warnings.push_back(
                fact("This model overrates the bass of this sound. {} is {:.2f} sone, and would be "
                     "{:.2f} with the low-frequency correction of the model transient47-bass.",
                     fact(quantity.name), sone, weightedSone));
            return;
        }
    }
}

class Transient47 : public Meter {
public:
    Transient47(const MeterSettings& settings, Bass bass)
        : m_withBandLevels(settings.withBandLevels),
          m_weighted(settings.calibration.field, Bass::Weighted) {
        if (bass == Bass::AsPublished) {
            m_published.emplace(settings.calibration.field, bass);
        }
    }

    void push(std::span<const float> pascals, CurveRows& curve) override {
        const std::span<const double> samples = m_input.take(pascals);
        const std::size_t frameSize = m_weighted.frameSize();
        m_powers.resize(samples.size() / MultirateBarkBank::kHop * frameSize);
        const std::span<const double> bass = m_bank.process(samples, m_powers, frameSize);
        m_highestPower = std::max(m_highestPower, peakOf(m_powers));

        m_frames = m_powers;
        m_bass.process(bass, m_frames, frameSize);
        std::span<const float> sones = m_weighted.add(m_frames);
        if (m_published) {
            m_frames = m_powers;
            sones = m_published->add(m_frames);
        }
        for (std::size_t row = 0; row < sones.size(); ++row) {
            curve.emplace_back(sones[row]);
            if (m_withBandLevels) {
                std::ranges::transform(std::span(m_powers).subspan(row * frameSize, kHalfBarkBands),
                                       std::back_inserter(curve), levelOf);
            }
        }
    }

    Reading finish(CurveRows& /*curve*/) override {
        Reading reading = m_weighted.finish();
        if (m_published) {
            const Reading weighted = std::exchange(reading, m_published->finish());
            warnOfBass(reading, weighted);
        }
        if (std::sqrt(m_highestPower) > kReferencePascals * gainFromDb(120)) {
            reading.warnings.push_back(
                fact("A band exceeds 120 dB, where Zwicker's data end, so the "
                     "result is an extrapolation. Check the calibration."));
        }
        return reading;
    }

    Seconds timeOfRow(std::int64_t row) const override { return row * kZwickerRowPeriod; }

private:
    /// In dB SPL; nothing for silence.
    static std::optional<float> levelOf(float power) {
        if (power <= 0) {
            return std::nullopt;
        }
        return static_cast<float>(dbFromGain(std::sqrt(power) / kReferencePascals));
    }

    bool m_withBandLevels;
    StepBuffer m_input{MultirateBarkBank::kHop};
    MultirateBarkBank m_bank;
    WeightedBass m_bass{MultirateBarkBank::kLowestRateHz, MultirateBarkBank::kLowestHop};
    /// This runs beside the published model too, as only the difference shows what the bass does.
    HalfBarkLoudness m_weighted;
    std::optional<HalfBarkLoudness> m_published;

    std::vector<float> m_powers;
    std::vector<float> m_frames;
    float m_highestPower = 0;
};

template <Bass Kind>
ModelDescription describeTransient47(std::string_view key, Text title, Text basis) {
    return {.key = key,
            .title = title,
            .values = {kPhon, kMaxSone, kN5, kN10, kN50, kN90, kSpl},
            .curve = {kSone},
            .pattern = {kBark, kSonePerBark},
            .channelRule = kLoudestChannelCounts,
            .basis = basis,
            .rateHz = kLoudnessRateHz,
            .input = MeterInput::PressureInAField,
            .channels = MeterChannels::Apart,
            .make = [](const MeterSettings& settings, const SoundShape&) -> std::unique_ptr<Meter> {
                return std::make_unique<Transient47>(settings, Kind);
            },
            .bandCentresHz = kCentresHz};
}

} // namespace

Model models::transient47() {
    static const ModelDescription model = describeTransient47<Bass::AsPublished>(
        "transient47", marked("47-band transient model"),
        marked("Percentiles are over the whole file, silence included, and the level is "
               "that of the maximum. Below 100 Hz this model reads far above ISO 532-1."));
    return model;
}

Model models::transient47Bass() {
    static const ModelDescription model = describeTransient47<Bass::Weighted>(
        "transient47-bass", marked("47-band model, bass corrected"),
        marked(
            "Percentiles are over the whole file, silence included, and the level is that of the "
            "maximum. Below 200 Hz it has the weights of ISO 532-1, which the paper lacks."));
    return model;
}

MultirateBarkBank::MultirateBarkBank() {
    std::size_t end = kHalfBarkBands;
    for (std::size_t hop = kHop; hop >= kLowestHop; hop /= 2) {
        const double rateHz = kLoudnessRateHz * static_cast<double>(hop) / kHop;
        std::size_t first = end;
        while (first > 0 && (hop == kLowestHop || 4 * kHalfBarkHz[first + 1] > rateHz / 2)) {
            --first;
        }
        std::vector<PowerBand> bands;
        for (std::size_t band = first; band < end; ++band) {
            bands.push_back(envelopeBand(std::max(kHalfBarkHz[band], 20.0), kCentresHz[band],
                                         kHalfBarkHz[band + 2], rateHz));
        }
        m_stages.push_back({first, BandPowerBank(bands, Smoothers::One, hop)});
        end = first;
    }
}

std::span<const double> MultirateBarkBank::process(std::span<const double> pascals,
                                                   std::span<float> frames, std::size_t frameSize) {
    for (Stage& stage : m_stages) {
        stage.bank.process(pascals);
        for (std::size_t frame = 0; frame < frames.size() / frameSize; ++frame) {
            std::ranges::transform(stage.bank.powers(frame),
                                   &frames[frame * frameSize + stage.firstBand],
                                   [](double power) { return static_cast<float>(power); });
        }
        if (stage.firstBand > 0) {
            pascals = stage.halver.process(pascals);
        }
    }
    return pascals;
}

} // namespace auricle
