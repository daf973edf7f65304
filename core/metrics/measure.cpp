#include "core/metrics/measure.h"

#include "core/dsp/denormals.h"
#include "core/dsp/resample.h"
#include "core/dsp/sample_kernels.h"
#include "core/facts.h"
#include "core/language.h"
#include "core/text.h"

namespace auricle {
namespace {

/// One meter for all channels, or one for each.
class MeterRow {
public:
    MeterRow(const MeterSettings& settings, const SoundShape& shape, const CurveSink& sink)
        : m_scale(settings.model->input == MeterInput::FullScale
                      ? 1.0F
                      : static_cast<float>(settings.calibration.pascalsPerUnit())),
          m_columns(settings.model->curve.size()),
          m_sink(sink),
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
        CurveRows row;
        for (std::size_t start = 0; m_sink && start < m_curves.front().size(); start += m_columns) {
            row.clear();
            for (const CurveRows& curve : m_curves) {
                std::ranges::copy(std::span(curve).subspan(start, m_columns),
                                  std::back_inserter(row));
            }
            m_sink(m_meters.front()->timeOfRow(m_rowCount++), row);
        }
        std::ranges::for_each(m_curves, &CurveRows::clear);
    }

    float m_scale;
    std::size_t m_columns;
    const CurveSink& m_sink;
    std::vector<std::unique_ptr<Meter>> m_meters;
    std::vector<CurveRows> m_curves;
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

} // namespace

std::size_t meterCount(Model model, int channels) {
    return model->channels == MeterChannels::Apart ? channels : 1;
}

void checkSettings(const MeterSettings& settings) {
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
                    const Job& job, const CurveSink& sink) {
    const DenormalGuard guard;
    LevelProbe probe(source, name, settings, job);
    ResampledSource atRate(probe, settings.model->rateHz.value_or(source.shape().rateHz));
    MeterRow meters(settings, atRate.shape(), sink);
    for (auto block = atRate.next(); !block.empty(); block = atRate.next()) {
        meters.push(block);
    }

    std::vector<Reading> readings = meters.finish();
    for (std::size_t index = 0; index < readings.size(); ++index) {
        if (const auto splDb =
                probe.splDb(readings.size() > 1 ? std::optional(index) : std::nullopt)) {
            readings[index].values["spl_db"] = *splDb;
        } else {
            readings[index].warnings.insert(readings[index].warnings.begin(),
                                            facts().digitalSilence());
        }
    }
    const std::size_t channel = leadingChannel(readings, *settings.model);
    Measurement measurement{readings[channel], {}, channel, probe.peak(), probe.duration()};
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
