#include "tests/support/meters.h"

#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <numbers>

namespace auricle::test {

void forEachVectorTarget(const std::function<void()>& check) {
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        SCOPED_TRACE(hwy::TargetName(target));
        hwy::SetSupportedTargetsForTest(target);
        check();
    }
    hwy::SetSupportedTargetsForTest(0);
}

Sound synthesise(const Tone& tone) {
    constexpr double kTurn = 2 * std::numbers::pi;
    Sound sound(tone.rateHz, 1, toFrames(Seconds(tone.seconds), tone.rateHz));
    const double peak = gainFromDb(tone.levelDb - kDefaultFullScaleSplDb.value());
    double frame = 0;
    for (float& sample : sound.samples()) {
        const double t = frame++ / tone.rateHz;
        const double edge = std::min(t, tone.seconds - t);
        const double ramp = edge < tone.rampSeconds
                                ? std::pow(std::sin(kTurn / 4 * edge / tone.rampSeconds), 2)
                                : 1;
        sample = static_cast<float>(peak * ramp *
                                    (1 + tone.depth * std::cos(kTurn * tone.modulationHz * t)) *
                                    std::sin(kTurn * tone.hertz * t));
    }
    return sound;
}

Sound withSilence(const Sound& sound, double secondsBefore, double secondsAfter) {
    const auto samplesIn = [&](double seconds) {
        return toFrames(Seconds(seconds), sound.rateHz()) * sound.channels();
    };
    std::vector<float> samples(samplesIn(secondsBefore));
    samples.insert(samples.end(), sound.samples().begin(), sound.samples().end());
    samples.resize(samples.size() + samplesIn(secondsAfter));
    return {sound.rateHz(), sound.channels(), std::move(samples)};
}

Sound atLevel(Sound sound, double levelDb) {
    double energy = 0;
    for (const double sample : sound.samples()) {
        energy += sample * sample;
    }
    sound.amplify(Gain(gainFromDb(levelDb - kDefaultFullScaleSplDb.value()) /
                       std::sqrt(2 * energy / static_cast<double>(sound.samples().size()))));
    return sound;
}

Sound stereo(const Sound& left, const Sound& right) {
    Sound both(left.rateHz(), 2, left.frames());
    both.setChannel(0, left.channel(0));
    both.setChannel(1, right.channel(0));
    return both;
}

Traced measured(const Sound& sound, const MeterSettings& settings) {
    std::vector<std::vector<double>> curves;
    SoundInMemory source(sound);
    Measurement measurement = measure(source, "sound", settings, {}, [&](Seconds, auto row) {
        curves.resize(row.size());
        for (std::size_t column = 0; column < row.size(); ++column) {
            curves[column].push_back(row[column].value_or(0));
        }
    });
    return {std::move(measurement), std::move(curves)};
}

} // namespace auricle::test
