#include "audio/sound_file.h"
#include "core/demo/synthetic_rig.h"
#include "core/dsp/filter_sound.h"
#include "core/dsp/resample.h"
#include "core/earphones/deconvolution.h"
#include "core/earphones/sweep.h"
#include "tests/support/checks.h"
#include "tests/support/meters.h"
#include "tests/support/reference_table.h"
#include "tests/support/signals.h"
#include "tests/support/spectra.h"

namespace auricle::test {
namespace {

const Sound& shortSweep() {
    static const Sound sweep = makeSweep({.seconds = 3});
    return sweep;
}

Sound recordedLate(const Sound& sound, FrameIndex latency) {
    const Sound late = sound.padded({-latency, sound.frames() + 24'000});
    return mixed(late, noise(late.rateHz(), late.channels(), late.frames(), 3, 1e-5));
}

Deconvolution realMeasurement(const std::string& name) {
    return deconvolve(readSoundFile(earphoneData("sweeps/" + name + "_excitation.wav")),
                      readSoundFile(earphoneData("sweeps/" + name + "_recording.wav")), name);
}

} // namespace

TEST(Deconvolution, RealRecordingsGiveTheExpectedLevelsAndTiming) {
    REQUIRE_REFERENCE_DATA();
    const std::vector<TableRow> levels =
        readTable(earphoneData("sweeps/expected_sixth_octave.csv"));
    for (const TableRow& row : readTable(earphoneData("sweeps/expected_timing.csv"))) {
        const std::string column = row.text("recording") + "_" + row.text("channel");
        SCOPED_TRACE(column);
        const Deconvolution result = realMeasurement(row.text("recording"));
        const int channel = row.text("channel") == "left" ? 0 : 1;
        const std::vector<double> ours = sixthOctaveLevels(result.impulse, channel, -26, 24);
        for (std::size_t band = 0; band < ours.size(); ++band) {
            const double hertz = levels.at(band)["centre_hz"];
            EXPECT_NEAR(ours[band], levels[band][column], hertz > 99 && hertz < 10'100 ? 0.2 : 0.6)
                << hertz << " Hz";
        }
        const EarMeasurement& ear = result.ears.at(channel);
        EXPECT_NEAR(static_cast<double>(ear.delay), row["peak_index"], 50);
        // The table's figure compares peaks, not energies in a band; a known harmonic is tested
        // below.
        EXPECT_TRUE(ear.secondHarmonicDb);
        // The ears were swept in turn, which gives two timing marks: the second came 27 to 32
        // samples late, as found by cross-correlating the ears from 100 Hz to 2 kHz.
        EXPECT_NEAR(ear.driftPpm.value(), 81, 20);
        EXPECT_THAT(result.warnings, testing::Contains(mentions("drift", "was corrected")));
        EXPECT_FALSE(ear.dropout);
        EXPECT_FALSE(ear.distortion.empty());
    }
}

TEST(Deconvolution, NothingBurstsAboveTheEndOfTheSweep) {
    REQUIRE_REFERENCE_DATA();
    const Sound impulse = realMeasurement("b").impulse;
    for (int hertz = 20'500; hertz < 24'000; hertz += 100) {
        EXPECT_LT(std::abs(responseAt(impulse, 0, hertz)),
                  0.1 * std::abs(responseAt(impulse, 0, 1000)))
            << hertz;
    }
}

TEST(Deconvolution, RecoversAKnownResponseAtItsOwnGain) {
    const Sound headphone = demo::monitorImpulse(1);
    const Deconvolution result =
        deconvolve(shortSweep(), recordedLate(convolve(shortSweep(), headphone), 12'345), "r");
    EXPECT_THAT(result.warnings, testing::IsEmpty());
    for (int ear = 0; ear < 2; ++ear) {
        EXPECT_THAT(
            sixthOctaveLevels(result.impulse, ear),
            testing::Pointwise(testing::DoubleNear(0.05), sixthOctaveLevels(headphone, ear)));
        EXPECT_NEAR(static_cast<double>(result.ears[ear].delay), 12'345, 2);
        EXPECT_NEAR(result.ears[ear].driftPpm.value(), 0, 5);
    }
}

TEST(Deconvolution, EarsWithTheirOwnDelaysKeepTheirLevelsAndTheImbalanceIsReported) {
    Sound weaker = shortSweep();
    weaker.amplify(Gain(gainFromDb(-2)));
    for (const FrameIndex gap : {7, 3000, 170'000}) {
        const Sound ears =
            stereo(shortSweep().padded({0, 320'000}), weaker.padded({-gap, 320'000 - gap}));
        const Deconvolution result = deconvolve(shortSweep(), recordedLate(ears, 500), "r");
        EXPECT_EQ(result.ears[0].delay, 500);
        EXPECT_EQ(result.ears[1].delay, 500 + gap);
        EXPECT_THAT(sixthOctaveLevels(result.impulse, 1),
                    testing::Each(testing::DoubleNear(-2, 0.02)));
        EXPECT_THAT(result.warnings, testing::ElementsAre(mentions("right ear is 2.0 dB weaker")));
    }
}

TEST(Deconvolution, HarmonicsAreMeasuredAndKeptOut) {
    // x + a x² has a second harmonic of a / 2 times the amplitude: 1 %.
    const Sound sweep = makeSweep({.rateHz = 96'000,
                                   .seconds = 3,
                                   .bandHz = {10, 20'000},
                                   .levelDbfs = Decibels(dbFromGain(0.2))});
    Sound distorted = sweep;
    std::ranges::for_each(distorted.samples(), [](float& x) { x += 0.1F * x * x; });
    const Deconvolution result = deconvolve(sweep, recordedLate(distorted, 100), "r");
    EXPECT_NEAR(result.ears[0].distortionPercent().value(), 1, 0.05);
    EXPECT_THAT(sixthOctaveLevels(result.impulse, 0), testing::Each(testing::DoubleNear(0, 0.05)));
}

TEST(Deconvolution, TheSignalToNoiseRatioFollowsTheNoise) {
    const auto ratioDb = [](double peak) {
        const Sound late = recordedLate(shortSweep(), 100);
        return deconvolve(shortSweep(), mixed(late, noise(48'000, 1, late.frames(), 4, peak)), "r")
            .ears[0]
            .signalToNoiseDb;
    };
    EXPECT_NEAR(ratioDb(0.001) - ratioDb(0.01), 20, 0.1);
}

TEST(Deconvolution, ClockDriftIsDetected) {
    const Sound sweep = makeSweep({});
    const Sound atEar = recordedLate(convolve(sweep, demo::monitorImpulse(1)), 1000);
    for (const int extraHz : {-2, 3}) {
        const Sound drifted = resample(atEar, 48'000 + extraHz);
        const Deconvolution result = deconvolve(
            sweep, {48'000, 2, std::vector(drifted.samples().begin(), drifted.samples().end())},
            "r");
        EXPECT_NEAR(result.ears[0].driftPpm.value(), extraHz * 1e6 / 48'000, 3);
        EXPECT_THAT(result.warnings, testing::Contains(mentions("drift")));
    }
}

TEST(Deconvolution, RefusesABadRecordingWithTheCause) {
    const auto causeFor = [](const Sound& recording) {
        return errorOf([&] { deconvolve(shortSweep(), recording, "r.wav"); });
    };
    for (const float ceiling : {1.0F, 0.5F}) {
        Sound clipped = recordedLate(shortSweep(), 100);
        std::ranges::for_each(clipped.samples(),
                              [&](float& x) { x = std::clamp(5 * x, -ceiling, ceiling); });
        EXPECT_THAT(causeFor(clipped), mentions("r.wav", "clipped"));
    }
    EXPECT_THAT(causeFor(stereo(shortSweep(), constant(48'000, 1, 144'000, 0))),
                mentions("channel 2 is silent"));
    EXPECT_THAT(causeFor(noise(48'000, 1, 200'000, 1)), mentions("does not hold this sweep"));
    EXPECT_THAT(causeFor(recordedLate(makeSweep({.seconds = 4}), 100)),
                mentions("does not hold this sweep"));
    EXPECT_THAT(causeFor(recordedLate(shortSweep(), 100).slice({0, 110'000})),
                mentions("ends before"));
}

} // namespace auricle::test
