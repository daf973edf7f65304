#include "audio/sound_file.h"
#include "core/demo/synthetic_rig.h"
#include "core/dsp/filter_sound.h"
#include "core/earphones/inverse_filter.h"
#include "tests/support/checks.h"
#include "tests/support/signals.h"
#include "tests/support/spectra.h"

namespace auricle::test {
namespace {

Sound realImpulse(const std::string& name) {
    return readSoundFile(earphoneData("impulse_responses/" + name + ".wav"));
}

InverseFilter inverseOf(const Sound& impulse, const InverseSpec& spec = {}) {
    return designInverse(std::array{responseOfImpulse("r", impulse)}, spec);
}

InverseFilter inverseOf(const LevelCurve& curve, const InverseSpec& spec = {}) {
    return designInverse(std::array{Response{"r", {curve}}}, spec);
}

double gainDbAt(const Sound& filter, double hertz) {
    return dbFromGain(std::abs(responseAt(filter, 0, hertz)));
}

} // namespace

TEST(InverseFilter, MakesRealOpenHeadphonesFlat) {
    REQUIRE_REFERENCE_DATA();
    for (const std::string name :
         {"hd600_01", "hd600_02", "hd600_05", "hd600_08", "hd600_10", "k612_01"}) {
        const Sound headphone = realImpulse(name);
        for (const auto& [phaseName, phase] : kFilterPhases) {
            const InverseFilter filter = inverseOf(headphone, {.phase = phase});
            const Sound corrected = convolve(headphone, filter.taps);
            std::vector<double> levels = sixthOctaveLevels(corrected, 0);
            std::ranges::copy(sixthOctaveLevels(corrected, 1), std::back_inserter(levels));
            EXPECT_LT(shapeDifferenceDb(levels), 0.3) << name << ", " << phaseName;
            EXPECT_LT(filter.errorDb, 0.3) << name << ", " << phaseName;
        }
    }
}

TEST(InverseFilter, ShowsWhatRemainsOnAnotherSeating) {
    REQUIRE_REFERENCE_DATA();
    const Sound first = realImpulse("k271_01");
    const Sound second = realImpulse("k271_02");
    const Sound filter = inverseOf(first).taps;
    const double remainingDb =
        remainingErrorDb(responseOfImpulse("", second), filter, {100, 10'000});
    double halfRangeDb = 0;
    for (int ear = 0; ear < 2; ++ear) {
        halfRangeDb = std::max(halfRangeDb,
                               shapeDifferenceDb(sixthOctaveLevels(convolve(second, filter), ear)));
    }
    EXPECT_GT(halfRangeDb, 0.5);
    EXPECT_THAT(remainingDb,
                testing::AllOf(testing::Ge(halfRangeDb - 0.02), testing::Le(2 * halfRangeDb)));
    const InverseFilter ofBoth =
        designInverse(std::array{responseOfImpulse("", first), responseOfImpulse("", second)}, {});
    EXPECT_NEAR(ofBoth.otherSeatingErrorsDb.at(1), remainingDb, 0.1);
}

TEST(InverseFilter, AveragesPowerAndGivesTheSpread) {
    const LevelCurve flat{{20, 0}, {20'000, 0}};
    const LevelCurve raised{{3000, 0}, {4000, 6}, {20'000, 6}};
    const InverseFilter filter =
        designInverse(std::array{Response{"a", {flat}}, Response{"b", {raised}}}, {});
    EXPECT_NEAR(gainDbAt(filter.taps, 7000), -10 * std::log10((1 + gainFromDb(12)) / 2), 0.01);
    EXPECT_NEAR(*filter.spreadDb, 6, 0.01);
}

TEST(InverseFilter, LimitsItsBoostAndLeavesTheRestOfTheBandAlone) {
    const InverseFilter filter = inverseOf(
        LevelCurve{
            {20, -30}, {200, 0}, {4000, 0}, {5000, -50}, {6000, 0}, {12'000, 0}, {20'000, -40}},
        {.maxBoostDb = Decibels(12)});
    EXPECT_NEAR(filter.largestBoostDb, 12, 0.2);
    EXPECT_NEAR(gainDbAt(filter.taps, 30), 0, 0.3);
    EXPECT_NEAR(gainDbAt(filter.taps, 18'000), 0, 0.01);
    EXPECT_THAT(filter.warnings, testing::Contains(mentions("limit on boost")));
}

TEST(InverseFilter, ABoostStaysAtItsFrequencyAtEveryRate) {
    for (const int rateHz : {44'100, 48'000, 96'000}) {
        const Sound filter =
            inverseOf(LevelCurve{{20, 0}, {4400, 0}, {5500, -8}, {6875, 0}, {20'000, 0}},
                      {.rateHz = rateHz})
                .taps;
        EXPECT_NEAR(gainDbAt(filter, 5500), 8, 0.1);
        EXPECT_NEAR(gainDbAt(filter, 5500 / 1.1), gainDbAt(filter, 5500 * 1.1), 0.05);
        EXPECT_EQ(peakFrameOf(filter), 0);
    }
}

TEST(InverseFilter, LinearPhaseIsSymmetricAndTheComplexInverseUndoesAllPhase) {
    const Sound headphone = demo::monitorImpulse(1);
    const Sound linear = inverseOf(headphone, {.phase = FilterPhase::Linear}).taps;
    for (FrameIndex offset = 1; offset < 2048; ++offset) {
        ASSERT_NEAR(linear.at(2048 - offset, 1), linear.at(2048 + offset, 1), 1e-7);
    }
    // An echo stronger than the direct sound is not of minimum phase.
    const Sound echoed =
        convolve(headphone, Sound(48'000, 1, std::vector<float>{0.4F, 0, 0, 0, 0, 0, 0, 0, 1}));
    const Sound corrected =
        convolve(echoed, inverseOf(echoed, {.phase = FilterPhase::Complex}).taps);
    const FrameIndex peak = peakFrameOf(corrected);
    for (const double hertz : {200, 1000, 3000, 8000}) {
        EXPECT_NEAR(std::arg(responseAt(corrected, 0, hertz) *
                             std::polar(1.0, 2 * std::acos(-1.0) * hertz *
                                                 toSeconds(peak, 48'000).count())),
                    0, 0.02);
    }
    EXPECT_THAT(errorOf([] {
                    inverseOf(LevelCurve{{20, 0}, {20'000, 0}}, {.phase = FilterPhase::Complex});
                }),
                mentions("one impulse response"));
}

TEST(InverseFilter, ARecordingIsNotTakenForAResponse) {
    EXPECT_THAT(errorOf([] { responseOfImpulse("r.wav", noise(48'000, 2, 96'000, 1)); }),
                mentions("r.wav", "deconvolve"));
}

TEST(Filtering, AUnitImpulseAtAnotherRateChangesNothing) {
    const Sound tone = sine(48'000, 9600, 1000);
    for (const int rateHz : {44'100, 48'000, 96'000}) {
        for (const FrameIndex delay : {0, rateHz / 100}) {
            const Sound filtered = applyFilter(tone, delayed(constant(rateHz, 1, 1, 1), delay), "");
            for (FrameIndex frame = 1000; frame < 8600; ++frame) {
                ASSERT_NEAR(filtered.at(frame, 0), tone.at(frame, 0), 1e-4)
                    << rateHz << ", " << delay;
            }
        }
    }
}

} // namespace auricle::test
