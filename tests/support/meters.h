#pragma once

#include "core/metrics/loudness/bs1770.h"
#include "core/metrics/loudness/glasberg_moore.h"
#include "core/metrics/loudness/iso532.h"
#include "core/metrics/loudness/transient47.h"
#include "core/metrics/measure.h"
#include "core/metrics/roughness/roughness_meter.h"

namespace auricle::test {

/// Runs `check` once with each set of vector instructions that this processor has.
void forEachVectorTarget(const std::function<void()>& check);

/// Levels are in dB SPL under the default calibration.
struct Tone {
    double hertz = 1000;
    /// Of the carrier, before modulation.
    double levelDb = 60;
    double seconds = 1;
    /// Raised-cosine, within the duration.
    double rampSeconds = 0;
    double modulationHz = 0;
    /// The envelope is 1 + depth * cos.
    double depth = 0;
    int rateHz = 48'000;
};

Sound synthesise(const Tone& tone);
Sound withSilence(const Sound& sound, double secondsBefore, double secondsAfter);
/// Scaled so that the whole has this level.
Sound atLevel(Sound sound, double levelDb);
Sound stereo(const Sound& left, const Sound& right);

struct Traced : Measurement {
    /// By column; zero where there is no value.
    std::vector<std::vector<double>> curves{};

    double operator[](std::string_view key) const { return values.at(key); }
};

Traced measured(const Sound& sound, const MeterSettings& settings);

} // namespace auricle::test
