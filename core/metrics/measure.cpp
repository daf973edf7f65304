#include "core/metrics/measure.h"

#include "core/dsp/denormals.h"
#include "core/dsp/resample.h"
#include "core/dsp/sample_kernels.h"
#include "core/facts.h"
#include "core/language.h"
#include "core/metrics/range_source.h"
#include "core/text.h"

namespace auricle {
namespace {

/// One meter for all channels, or one for each.
class MeterRow {
public:
    MeterRow(const MeterSettings& settings, const SoundShape& shape, Seconds start,
             const CurveSink& sink, const CurveSink& bandSink)
        : m_scale(settings.model->input == MeterInput::FullScale
                      ? 1.0F
                      : static_cast<float>(settings.calibration.pascalsPerUnit())),
          m_columns(settings.model->curve.size()),
          m_bands(settings.withBandLevels ? settings.model->bandCentresHz.size() : 0),
          m_start(start),
          m_sink(sink),
          m_bandSink(bandSink),
          m_curves(meterCount(settings.model, shape.channels)) {
        while (m_meters.size() < m_curves.size()) {
            m_meters.push_back(settings.model->make(settings, shape));
        }
    }

    void push(std::span<const float> samples) {
        m_pascals.resize(samples.size() / m_meters.size());
        for (std::size_t index = 0; index < m_meters.size(); ++index) {
            extractChannel(samples, m_meters.size(), index, m_scale, m_pascals);
            m_meters[index]->push(m_pascals, m_curves[index]);
        }
        passOnRows();
    }

    std::vector<Reading> finish() {
        std::vector<Reading> readings(m_meters.size());
        for (std::size_t index = 0; index < m_meters.size(); ++index) {
            readings[index] = m_meters[index]->finish(m_curves[index]);
        }
        passOnRows();
        return readings;
    }

private:
    void passOnRows() {
        for (std::size_t start = 0; start < m_curves.front().size(); start += m_columns + m_bands) {
            const Seconds time = m_start + m_meters.front()->timeOfRow(m_rowCount++);
            passOn(m_sink, time, start, m_columns);
            passOn(m_bandSink, time, start + m_columns, m_bands);
        }
        std::ranges::for_each(m_curves, &CurveRows::clear);
    }

    void passOn(const CurveSink& sink, Seconds time, std::size_t start, std::size_t count) {
        if (!sink || count == 0) {
            return;
        }
        m_row.clear();
        for (const CurveRows& curve : m_curves) {
            std::ranges::copy(std::span(curve).subspan(start, count), std::back_inserter(m_row));
        }
        sink(time, m_row);
    }

    float m_scale;
    std::size_t m_columns;
    std::size_t m_bands;
    Seconds m_start;
    const CurveSink& m_sink;
    const CurveSink& m_bandSink;
    std::vector<std::unique_ptr<Meter>> m_meters;
    std::vector<CurveRows> m_curves;
    CurveRows m_row;
    std::vector<float> m_pascals;
    std::int64_t m_rowCount = 0;
};

/// By the headline or, where no channel has one, by the next value.
std::size_t leadingChannel(const std::vector<Reading>& readings, const ModelDescription& info) {
    return std::ranges::max_element(readings, {},
                                    [&](const Reading& reading) {
                                        return std::pair(reading.find(info.values[0].key),
                                                         reading.find(info.values[1].key));
                                    }) -
           readings.begin();
}

/// Throws Error if the range held nothing.
void checkRange(Measurement& measurement, const RangeSource& range, Interval seconds,
                const Fact& name) {
    // Times are typed to the millisecond.
    constexpr double kRoundingSeconds = 0.001;
    const double endSeconds = range.readSoFar().count();
    if (measurement.duration == Seconds()) {
        fail("{}: it has no sound from {} s on, or the range is shorter than a sample. Choose a "
             "range within the file.",
             name.text(), seconds.low);
    }
    if (std::isfinite(seconds.high) && seconds.high > endSeconds + kRoundingSeconds) {
        measurement.warnings.push_back(
            fact("It ends at {:.3f} s, before the range does.", endSeconds));
    }
    // Only a model that follows the sound from instant to instant hears the cut.
    if (measurement.pattern.time && range.peakBefore() > 0.03 * measurement.samplePeak) {
        measurement.warnings.push_back(
            fact("The range begins within a sound, which the model hears as starting there. That "
                 "can raise the maximum and lower N90."));
    }
}

} // namespace

std::size_t meterCount(Model model, int channels) {
    return model->channels == MeterChannels::Apart ? channels : 1;
}

std::string describeTimeRange(Interval seconds) {
    return std::isfinite(seconds.high)
               ? phrase("The stretch from {} to {} s is measured as if it were the whole file.",
                        seconds.low, seconds.high)
               : phrase("The stretch from {} s on is measured as if it were the whole file.",
                        seconds.low);
}

std::string basisOf(const MeterSettings& settings) {
    return (settings.rangeSeconds ? describeTimeRange(*settings.rangeSeconds) + ' ' : "") +
           translated(settings.model->basis);
}

void checkSettings(const MeterSettings& settings) {
    if (const auto& range = settings.rangeSeconds; range && range->low >= range->high) {
        fail("The range from {} to {} s is empty. Let it end after it begins.", range->low,
             range->high);
    }
    if (settings.withBandLevels && settings.model->bandCentresHz.empty()) {
        fail("The model {} gives no band levels. Choose the model transient47.",
             settings.model->key);
    }
    if (settings.roughnessBlock % 2 != 0) {
        fail("Blocks overlap by half, so {} samples will not do. Give an even number.",
             settings.roughnessBlock);
    }
    if (settings.model->input == MeterInput::PressureInAField &&
        settings.calibration.field == SoundField::Eardrum) {
        fail("The model {} is defined for free and diffuse fields only. For sound at the eardrum, "
             "use the model glasberg-moore.",
             settings.model->key);
    }
}

Measurement measure(SoundSource& source, const Fact& name, const MeterSettings& settings,
                    const Job& job, const CurveSink& sink, const CurveSink& bandSink) {
    const DenormalGuard guard;
    checkSettings(settings);
    RangeSource range(source, settings.rangeSeconds.value_or(
                                  Interval{0, std::numeric_limits<double>::infinity()}));
    LevelProbe probe(range, name, settings, job);
    ResampledSource atRate(probe, settings.model->rateHz.value_or(source.shape().rateHz));
    MeterRow meters(settings, atRate.shape(), range.start(), sink, bandSink);
    for (auto block = atRate.next(); !block.empty(); block = atRate.next()) {
        meters.push(block);
    }

    std::vector<Reading> readings = meters.finish();
    for (std::size_t index = 0; index < readings.size(); ++index) {
        if (std::optional<Seconds>& time = readings[index].pattern.time) {
            *time += range.start();
        }
        if (const auto splDb =
                probe.splDb(readings.size() > 1 ? std::optional(index) : std::nullopt)) {
            readings[index].values["spl_db"] = *splDb;
        } else {
            readings[index].warnings.insert(readings[index].warnings.begin(),
                                            facts().digitalSilence());
        }
    }
    const std::size_t channel = leadingChannel(readings, *settings.model);
    Measurement measurement{readings[channel], {},           channel, probe.peak(),
                            probe.duration(),  range.start()};
    if (settings.rangeSeconds) {
        checkRange(measurement, range, *settings.rangeSeconds, name);
    }
    if (readings.size() > 1) {
        measurement.channels = std::move(readings);
    }
    return measurement;
}

LevelProbe::LevelProbe(SoundSource& source, const Fact& name, const MeterSettings& settings,
                       const Job& job)
    : m_source(source),
      m_name(name),
      m_settings(settings),
      m_job(job),
      m_energies(source.shape().channels) {
    checkSettings(settings);
    if (settings.model->channels == MeterChannels::TwoEars && m_energies.size() > 2) {
        fail("{}: it has {} channels, and the model {} has two ears. Use the model bs1770, or "
             "render the sound for headphones first.",
             name.text(), m_energies.size(), settings.model->key);
    }
}

std::span<const float> LevelProbe::next() {
    constexpr double kAtmospherePascals = 101'325;
    m_job.throwIfCancelled();
    const std::span<const float> block = m_source.next();
    m_peak = std::max<double>(m_peak, peakOf(block));
    const double peakPascals = m_peak * m_settings.calibration.pascalsPerUnit();
    if (peakPascals > kAtmospherePascals) {
        const auto [fullScale, field, isAssumed] = m_settings.calibration;
        throw Error(facts().beyondAir(
            m_name, dbFromGain(peakPascals / kReferencePascals),
            facts().calibration(fullScale, std::string(keyOf(kSoundFields, field)))));
    }
    addEnergies(block, m_energies);
    m_frames += std::ssize(block) / std::ssize(m_energies);
    if (const FrameIndex expected = shape().expectedFrames; expected > 0) {
        m_job.report({}, std::min(m_frames, expected), expected);
    }
    return block;
}

std::optional<double> LevelProbe::splDb(std::optional<std::size_t> channel) const {
    const double energy = channel ? m_energies[*channel] : std::ranges::max(m_energies);
    if (energy == 0) {
        return std::nullopt;
    }
    return m_settings.calibration.fullScaleSplDb.value() +
           10 * std::log10(2 * energy / static_cast<double>(m_frames));
}

} // namespace auricle
