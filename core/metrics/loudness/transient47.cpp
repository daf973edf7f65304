#include "core/metrics/loudness/transient47.h"

#include "core/dsp/interpolation.h"
#include "core/dsp/sample_kernels.h"
#include "core/language.h"
#include "core/metrics/bark.h"
#include "core/metrics/loudness/iso532_tables.h"
#include "core/metrics/loudness/main_loudness.h"
#include "core/metrics/loudness/zwicker_summary.h"
#include "core/metrics/models.h"

namespace auricle {
namespace {

PowerBand envelopeBand(std::size_t band, double rateHz) {
    PowerBand design =
        butterworthBand(std::max(kHalfBarkHz[band], 20.0), kHalfBarkHz[band + 2], rateHz);
    // Two periods leave the same ripple in every low band as 2 ms do at 1 kHz.
    const double timeConstantS = std::max(0.002, 2 / kHalfBarkHz[band + 1]);
    const double step = 1 / (rateHz * timeConstantS);
    design.smoothingPole = 1 - step;
    design.scale *= step;
    return design;
}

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

MainLoudness halfBarkMainLoudness(SoundField field) {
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

class Transient47 : public Meter {
public:
    explicit Transient47(SoundField field) : m_mainLoudness(halfBarkMainLoudness(field)) {}

    void push(std::span<const float> pascals, CurveRows& curve) override {
        const std::span<const double> samples = m_input.take(pascals);
        const std::size_t frameSize = m_mainLoudness.frameSize();
        m_frames.resize(samples.size() / MultirateBarkBank::kHop * frameSize);

        m_bank.process(samples, m_frames, frameSize);
        m_highestPower = std::max(m_highestPower, peakOf(m_frames));
        m_mainLoudness.apply(m_frames);
        m_postMasking.apply(m_frames);
        for (std::size_t start = 0; start < m_frames.size(); start += frameSize) {
            const auto frame = std::span(m_frames).subspan(start, frameSize);
            const double area = m_slopes.area(frame);
            // The paper prints the pole's sign the other way round, which would not pass a steady
            // sound.
            m_sone = 0.952 * m_sone + 0.308 * area - 0.260 * m_lastArea;
            m_lastArea = area;
            m_summary.add(m_sone, area, frame);
            curve.emplace_back(m_sone);
        }
    }

    Reading finish(CurveRows& /*curve*/) override {
        Reading reading = m_summary.finish(m_slopes, "max_sone");
        if (std::sqrt(m_highestPower) > kReferencePascals * gainFromDb(120)) {
            reading.warnings.push_back(
                fact("A band exceeds 120 dB, where Zwicker's data end, so the "
                     "result is an extrapolation. Check the calibration."));
        }
        return reading;
    }

    Seconds timeOfRow(std::int64_t row) const override { return row * kZwickerRowPeriod; }

private:
    StepBuffer m_input{MultirateBarkBank::kHop};
    MultirateBarkBank m_bank;
    MainLoudness m_mainLoudness;
    PostMasking m_postMasking{m_mainLoudness.frameSize(), kZwickerRowPeriod, 1};
    UpperSlopes m_slopes = halfBarkSlopes();
    double m_lastArea = 0;
    double m_sone = 0;

    std::vector<float> m_frames;
    float m_highestPower = 0;
    ZwickerSummary m_summary;
};

} // namespace

Model models::transient47() {
    static const ModelDescription model{
        .key = "transient47",
        .title = marked("47-band transient model"),
        .values = {kPhon, kMaxSone, kN5, kN10, kN50, kN90, kSpl},
        .curve = {kSone},
        .pattern = {kBark, kSonePerBark},
        .channelRule = kLoudestChannelCounts,
        .basis = marked("Percentiles are over the whole file, silence included, and the level is "
                        "that of the maximum. Below 100 Hz this model reads far above ISO 532-1."),
        .rateHz = kLoudnessRateHz,
        .input = MeterInput::PressureInAField,
        .channels = MeterChannels::Apart,
        .make = makeMeter<Transient47>};
    return model;
}

MultirateBarkBank::MultirateBarkBank() {
    constexpr std::size_t kLowestHop = 3;
    std::size_t end = kHalfBarkBands;
    for (std::size_t hop = kHop; hop >= kLowestHop; hop /= 2) {
        const double rateHz = kLoudnessRateHz * static_cast<double>(hop) / kHop;
        std::size_t first = end;
        while (first > 0 && (hop == kLowestHop || 4 * kHalfBarkHz[first + 1] > rateHz / 2)) {
            --first;
        }
        std::vector<PowerBand> bands;
        for (std::size_t band = first; band < end; ++band) {
            bands.push_back(envelopeBand(band, rateHz));
        }
        m_stages.push_back({first, BandPowerBank(bands, Smoothers::One, hop)});
        end = first;
    }
}

void MultirateBarkBank::process(std::span<const double> pascals, std::span<float> frames,
                                std::size_t frameSize) {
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
}

} // namespace auricle
