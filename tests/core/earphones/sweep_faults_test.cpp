#include "audio/sound_file.h"
#include "core/demo/synthetic_rig.h"
#include "core/dsp/filter_sound.h"
#include "core/dsp/resample.h"
#include "core/earphones/deconvolution.h"
#include "core/earphones/sweep.h"
#include "tests/support/checks.h"
#include "tests/support/signals.h"
#include "tests/support/spectra.h"

#include <numbers>

namespace auricle::test {

class SweepFaults : public testing::Test {
protected:
    static constexpr int kRateHz = 48'000;
    static constexpr FrameIndex kLatency = 19'200;

    /// Late, with a second of room after it, and with noise.
    static Sound taken(const Sound& atEar, double noisePeak = 1e-4) {
        const Sound late = atEar.padded({-kLatency, atEar.frames() + kRateHz});
        return mixed(late, noise(kRateHz, late.channels(), late.frames(), 5, noisePeak));
    }

    /// The frames of `gap` give way to so many of silence.
    static Sound broken(const Sound& sound, IndexRange gap, FrameIndex silentFrames) {
        std::vector<float> samples(sound.samples().begin(), sound.samples().end());
        const auto placeOf = [&](FrameIndex frame) {
            return samples.begin() + frame * sound.channels();
        };
        samples.erase(placeOf(gap.begin), placeOf(gap.end));
        samples.insert(placeOf(gap.begin), silentFrames * sound.channels(), 0);
        return {sound.rateHz(), sound.channels(), std::move(samples)};
    }

    /// What two drivers add up to behind a crossover: the Audio EQ Cookbook's all-pass.
    static Sound afterCrossover(Sound mono, double hertz, double q) {
        const double angle = 2 * std::numbers::pi * hertz / kRateHz;
        const double alpha = std::sin(angle) / (2 * q);
        const double a1 = -2 * std::cos(angle) / (1 + alpha);
        const double a2 = (1 - alpha) / (1 + alpha);
        double first = 0;
        double second = 0;
        for (float& sample : mono.samples()) {
            const double state = sample - a1 * first - a2 * second;
            sample = static_cast<float>(a2 * state + a1 * first + second);
            second = std::exchange(first, state);
        }
        return mono;
    }

    /// As a recorder has it whose clock is fast by so many samples a second.
    static Sound drifted(const Sound& sound, int extraHz) {
        const Sound stretched = resample(sound, kRateHz + extraHz);
        return {kRateHz, sound.channels(),
                std::vector(stretched.samples().begin(), stretched.samples().end())};
    }

    /// The largest departure from a plain delay, from 200 Hz to 8 kHz.
    static double excessRadians(const Sound& impulse, const Sound& truth) {
        std::vector<double> phases;
        std::complex<double> last = 1;
        for (int hertz = 200; hertz <= 8000; hertz += 50) {
            const std::complex<double> ratio =
                responseAt(impulse, 0, hertz) / responseAt(truth, 0, hertz);
            phases.push_back(phases.empty() ? 0 : phases.back() + std::arg(ratio / last));
            last = ratio;
        }
        double most = 0;
        for (double step = 0; const double phase : phases) {
            const double share = step++ / static_cast<double>(phases.size() - 1);
            most = std::max(most, std::abs(phase - share * phases.back()));
        }
        return most;
    }

    Deconvolution of(const Sound& recording, const RecordingChoice& choice = {}) const {
        return deconvolve(sweep, recording, "r.wav", kDefaultTaps, choice);
    }

    const Sound sweep = makeSweep({.seconds = 5});
    const Sound headphone = demo::monitorImpulse(1).alone(0);
};

TEST_F(SweepFaults, ADropoutOfAnyKindIsNamedWithItsTime) {
    const Sound whole = taken(convolve(sweep, headphone));
    for (const FrameIndex at : {100'000, 150'000, 190'000, 230'000}) {
        // Muted for long and briefly, lost, and late.
        for (const auto& [lost, silent] :
             {std::pair(2048, 2048), {256, 256}, {256, 0}, {1024, 0}, {0, 512}}) {
            SCOPED_TRACE(fmt::format("{} for {} at {}", silent, lost, at));
            const Deconvolution result = of(broken(whole, {at, at + lost}, silent));
            // Within the longest of these breaks.
            EXPECT_NEAR(result.ears[0].dropout.value_or(Seconds()).count(),
                        toSeconds(at, kRateHz).count(), 0.06);
            EXPECT_THAT(result.warnings, testing::ElementsAre(mentions("dropout", "again")));
            EXPECT_EQ(result.correctedPpm, 0);
        }
    }
}

TEST_F(SweepFaults, ADropoutIsFoundAtBothEndsOfTheBand) {
    // Near 40 Hz and 18 kHz.
    for (const FrameIndex at : {60'000, 250'000}) {
        EXPECT_TRUE(of(broken(taken(sweep), {at, at + 2048}, 2048)).ears[0].dropout) << at;
    }
}

TEST_F(SweepFaults, ADropoutIsFoundInARealRecordingWhoseClockDrifts) {
    REQUIRE_REFERENCE_DATA();
    const Sound played = readSoundFile(earphoneData("sweeps/a_excitation.wav"));
    const Sound recorded = readSoundFile(earphoneData("sweeps/a_recording.wav"));
    for (const FrameIndex silent : {0, 512}) {
        const Deconvolution result =
            deconvolve(played, broken(recorded, {280'000, 280'512}, silent), "r");
        EXPECT_NEAR(result.ears[0].dropout.value_or(Seconds()).count(), 280'000.0 / kRateHz, 0.06);
        EXPECT_FALSE(result.ears[1].dropout);
    }
}

TEST_F(SweepFaults, RealHeadphonesOnOneClockShowNeitherDropoutNorDrift) {
    REQUIRE_REFERENCE_DATA();
    int count = 0;
    for (const auto& file :
         std::filesystem::directory_iterator(earphoneData("impulse_responses"))) {
        const std::string name = file.path().filename().string();
        if (name.find("_0") != std::string::npos) {
            Sound atEar = convolve(sweep, filterAtRate(readSoundFile(file), kRateHz));
            atEar.amplify(Gain(0.5 / atEar.peak()));
            const Deconvolution result = of(taken(atEar));
            EXPECT_THAT(result.warnings, testing::Each(mentions("weaker"))) << name;
            EXPECT_EQ(result.correctedPpm, 0) << name;
            ++count;
        }
    }
    EXPECT_EQ(count, 17);
}

TEST_F(SweepFaults, NoiseAndDistortionAreNoDropout) {
    // In the air nothing aliases.
    Sound distorted = resample(sweep, 4 * kRateHz);
    std::ranges::for_each(distorted.samples(), [](float& x) { x += 0.8F * x * x * (1 - x); });
    const Deconvolution loud = of(taken(convolve(resample(distorted, kRateHz), headphone)));
    EXPECT_FALSE(loud.ears[0].dropout);
    EXPECT_GT(loud.ears[0].distortionPercent(), 5);
    const Deconvolution noisy = of(taken(convolve(sweep, headphone), 0.02));
    EXPECT_THAT(noisy.warnings, testing::ElementsAre(mentions("above the noise")));
    EXPECT_FALSE(noisy.ears[0].dropout);
    EXPECT_EQ(noisy.correctedPpm, 0);
}

TEST_F(SweepFaults, ACrossoverIsNotTakenForDrift) {
    const Sound atEar = convolve(sweep, headphone);
    for (const double hertz : {300, 800, 1500, 4000}) {
        for (const double q : {0.5, 0.7, 1.0}) {
            const Deconvolution result = of(taken(afterCrossover(atEar, hertz, q)));
            EXPECT_THAT(result.warnings, testing::IsEmpty()) << hertz << " Hz, Q " << q;
            EXPECT_EQ(result.correctedPpm, 0) << hertz << " Hz, Q " << q;
        }
    }
    const Deconvolution threeWay =
        of(taken(afterCrossover(afterCrossover(atEar, 400, 0.7), 3000, 0.7)));
    EXPECT_EQ(threeWay.correctedPpm, 0);
    EXPECT_THAT(threeWay.warnings, testing::Each(mentions("crossovers", "nothing was corrected")));
}

TEST_F(SweepFaults, DriftIsTakenOutOfThePhase) {
    const Sound whole = taken(convolve(sweep, headphone));
    for (const int extraHz : {-10, -3, 4, 24}) {
        SCOPED_TRACE(extraHz);
        const Sound recording = drifted(whole, extraHz);
        const Deconvolution result = of(recording);
        EXPECT_NEAR(result.correctedPpm, extraHz * 1e6 / kRateHz, 5);
        EXPECT_THAT(result.warnings, testing::ElementsAre(mentions("drifts by", "corrected")));
        EXPECT_LT(excessRadians(result.impulse, headphone), 0.05);
        EXPECT_GT(excessRadians(of(recording, {.driftPpm = 0}).impulse, headphone), 0.4);
        EXPECT_THAT(sixthOctaveLevels(result.impulse, 0),
                    testing::Pointwise(testing::DoubleNear(0.05), sixthOctaveLevels(headphone, 0)));
    }
}

TEST_F(SweepFaults, AStatedDriftIsCorrectedBehindACrossover) {
    const Sound twoWay = afterCrossover(headphone, 1500, 0.7);
    const Sound recording = drifted(taken(convolve(sweep, twoWay)), -6);
    const Deconvolution result = of(recording, {.driftPpm = -125});
    EXPECT_LT(excessRadians(result.impulse, twoWay), 0.05);
    EXPECT_THAT(result.warnings, testing::IsEmpty());
    EXPECT_THAT(of(recording).warnings, testing::ElementsAre(mentions("--drift")));
}

TEST_F(SweepFaults, ASecondSweepIsNamedAndCanBeChosen) {
    for (const double secondDb : {-12, -1, 0, 1}) {
        SCOPED_TRACE(secondDb);
        Sound second = sweep.padded({-300'000, sweep.frames()});
        second.amplify(Gain(gainFromDb(secondDb)));
        const Sound twice = taken(mixed(sweep.padded({0, second.frames()}), second));
        const Deconvolution first = of(twice);
        EXPECT_EQ(first.ears[0].delay, kLatency);
        EXPECT_THAT(first.warnings,
                    testing::ElementsAre(mentions("2 sweeps", "6.65", "one at 0.40 s", "--nth")));
        const Deconvolution chosen = of(twice, {.sweep = 1});
        EXPECT_EQ(chosen.ears[0].delay, kLatency + 300'000);
        EXPECT_THAT(sixthOctaveLevels(chosen.impulse, 0),
                    testing::Each(testing::DoubleNear(secondDb, 0.05)));
        EXPECT_THAT(errorOf([&] { of(twice, {.sweep = 2}); }), mentions("r.wav", "holds 2"));
    }
}

TEST_F(SweepFaults, ChannelsCanBeChosenInAnyOrder) {
    Sound recording(kRateHz, 3, taken(sweep).frames());
    Sound weaker = taken(sweep);
    weaker.amplify(Gain(gainFromDb(-1)));
    recording.setChannel(0, taken(sweep).channel(0));
    recording.setChannel(2, weaker.channel(0));
    EXPECT_THAT(errorOf([&] { of(recording); }), mentions("channel 2 is silent", "--channel 1"));
    EXPECT_THAT(errorOf([&] { of(recording, {{3}}); }), mentions("r.wav", "no channel 4"));
    const Deconvolution result = of(recording, {{2, 0}});
    EXPECT_EQ(result.impulse.channels(), 2);
    EXPECT_EQ(result.ears[0].channel, 2);
    EXPECT_NEAR(result.imbalanceDb.value(), -1, 0.01);
}

TEST_F(SweepFaults, DistortionOverFrequencyIsTheAnalyticOne) {
    const Sound played = makeSweep({.levelDbfs = Decibels(-6)});
    constexpr double kSquare = 0.04;
    constexpr double kCube = 0.08;
    const double peak = gainFromDb(-6);
    for (const double pole : {0.0, 0.8}) {
        Sound bent = played;
        double last = 0;
        for (float& x : bent.samples()) {
            last = (1 - pole) * (x + kSquare * x * x + kCube * x * x * x) + pole * last;
            x = static_cast<float>(last);
        }
        const auto gainAt = [pole](double hertz) {
            return 1 / std::abs(1.0 - std::polar(pole, 2 * std::numbers::pi * hertz / kRateHz));
        };
        int count = 0;
        const Deconvolution result = deconvolve(played, taken(bent, 1e-5), "r");
        for (const auto [hertz, percent] : result.ears[0].distortion) {
            // Above this, the third harmonic nears the sweep's end.
            if (hertz > 49 && hertz < 6000) {
                const double expected = 100 *
                                        std::hypot(kSquare * peak / 2 * gainAt(2 * hertz),
                                                   kCube * peak * peak / 4 * gainAt(3 * hertz)) /
                                        ((1 + 0.75 * kCube * peak * peak) * gainAt(hertz));
                EXPECT_NEAR(dbFromGain(percent / expected), 0, 0.1) << hertz << " Hz";
                ++count;
            }
        }
        EXPECT_EQ(count, 84);
    }
}

TEST_F(SweepFaults, NoiseAndHumAreNotDrawnAsDistortion) {
    const Sound quiet = taken(convolve(sweep, headphone));
    EXPECT_THAT(of(mixed(quiet, sine(kRateHz, quiet.frames(), 180, 1e-3))).ears[0].distortion,
                testing::IsEmpty());
    EXPECT_THAT(of(taken(convolve(sweep, headphone), 1e-3)).ears[0].distortion, testing::IsEmpty());
}

} // namespace auricle::test
