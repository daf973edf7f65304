#pragma once

#include "core/job.h"
#include "core/metrics/meter.h"
#include "core/metrics/models.h"

namespace auricle {

/// The reading that counts, with what led to it.
struct Measurement : Reading {
    /// If the model takes one channel at a time: all of them, and which one counts, from 0.
    std::vector<Reading> channels{};
    std::size_t channel = 0;
    double samplePeak = 0;
    /// Of what was measured. All times count from the start of the whole sound.
    Seconds duration{};
    Seconds start{};
};

/// Gets one instant of the curves: ModelDescription::curve's quantities for each of the meters in
/// turn.
using CurveSink = std::function<void(Seconds time, std::span<const std::optional<float>> row)>;

/// How many meters the model runs side by side on a sound with this many channels.
std::size_t meterCount(Model model, int channels);

std::string describeTimeRange(Interval seconds);
/// What the figures are taken over.
std::string basisOf(const MeterSettings& settings);

/// Throws Error if the model has no such sound field, block or bands, or the range is empty.
void checkSettings(const MeterSettings& settings);

/// Measures a sound of any rate and length. No value is NaN. Throws Error, naming `name`, if the
/// model cannot take so many channels, the calibration makes the sound impossibly loud, or it ends
/// before the range. `bandSink` gets the band levels, if the settings ask for them.
Measurement measure(SoundSource& source, const Fact& name, const MeterSettings& settings,
                    const Job& job = {}, const CurveSink& sink = {},
                    const CurveSink& bandSink = {});

/// Follows a source's level on its way to a meter.
class LevelProbe : public SoundSource {
public:
    LevelProbe(SoundSource& source, const Fact& name, const MeterSettings& settings,
               const Job& job);

    SoundShape shape() const override { return m_source.shape(); }
    /// Throws Error at a pressure that air cannot carry, and Cancelled if the job was stopped.
    std::span<const float> next() override;

    double peak() const { return m_peak; }
    Seconds duration() const { return toSeconds(m_frames, shape().rateHz); }
    /// Unweighted and over the whole sound, of one channel or the strongest. Nothing for silence.
    std::optional<double> splDb(std::optional<std::size_t> channel = {}) const;

private:
    SoundSource& m_source;
    Fact m_name;
    MeterSettings m_settings;
    const Job& m_job;
    FrameIndex m_frames = 0;
    double m_peak = 0;
    std::vector<double> m_energies;
};

} // namespace auricle
