#include "audio/sound_file.h"
#include "core/metrics/loudness/iso532.h"
#include "tests/support/checks.h"
#include "tests/support/meters.h"
#include "tests/support/reference_table.h"

namespace auricle::test {
namespace {

std::filesystem::path isoData(const std::filesystem::path& name) {
    return referenceData() / "loudness/iso532-1" / name;
}

/// The standard allows 5 % or 0.1 sone, and 2 ms of shift. This is far inside that: the published
/// rounding, and single precision in the post-masking.
void expectSameCurve(std::span<const double> ours, std::span<const double> published) {
    ASSERT_EQ(ours.size(), published.size());
    for (std::size_t index = 0; index < ours.size(); ++index) {
        ASSERT_NEAR(ours[index], published[index], 0.002 + 0.001 * published[index])
            << "at " << index;
    }
}

} // namespace

TEST(Iso532, FollowsEveryPublishedCurve) {
    REQUIRE_REFERENCE_DATA();
    const std::vector<TableRow> signals = readTable(isoData("expected/time-varying.csv"));
    EXPECT_EQ(signals.size(), 16U);
    for (const TableRow& row : signals) {
        const std::filesystem::path file = row.text("file");
        SCOPED_TRACE(file);
        const Sound sound = readSoundFile(isoData(file));
        const std::vector<double> published = columnOf(
            readTable(isoData("expected" / file.filename().replace_extension(".csv"))), "n_sone");
        const SoundField field =
            row.text("field") == "free" ? SoundField::Free : SoundField::Diffuse;
        forEachVectorTarget([&] {
            const Traced result = measured(sound, {models::iso532(), {.field = field}});
            expectSameCurve(result.curves.at(0), published);
            EXPECT_NEAR(result["max_sone"] / row["nmax_sone"], 1, 0.001);
            EXPECT_NEAR(result["n5_sone"] / row["n5_all_frames_sone"], 1, 0.002);
        });
    }
}

TEST(Iso532, TheirOwnTimeRangesGiveThePublishedN5) {
    REQUIRE_REFERENCE_DATA();
    int count = 0;
    for (const TableRow& row : readTable(isoData("expected/time-varying.csv"))) {
        // No range gives the values of signals 12 and 13, which are 5 % under their own curves'.
        if (row["signal"] == 12 || row["signal"] == 13) {
            EXPECT_NEAR(row["n5_published_sone"] / row["n5_all_frames_sone"], 0.95, 0.001);
            continue;
        }
        const SoundField field =
            row.text("field") == "free" ? SoundField::Free : SoundField::Diffuse;
        const Traced result =
            measured(readSoundFile(isoData(row.text("file"))),
                     {.calibration = {.field = field},
                      .rangeSeconds = Interval{0.002 * row["n5_published_first_frame"],
                                               0.002 * (row["n5_published_last_frame"] + 1)}});
        EXPECT_NEAR(result["n5_sone"] / row["n5_published_sone"], 1, 0.002) << row.text("file");
        ++count;
    }
    EXPECT_EQ(count, 14);
}

TEST(Iso532, ThePatternAtTheLoudestInstantIsThePublishedOne) {
    REQUIRE_REFERENCE_DATA();
    for (const std::string name :
         {"10-pulse-1khz-10ms", "11-pulse-1khz-50ms", "13-two-pulses-1khz"}) {
        const Pattern pattern =
            measured(readSoundFile(isoData("signals/" + name + ".flac")), {}).pattern;
        const TableRow row = readTable(isoData("expected/" + name + ".csv"))
                                 .at(std::lround(500 * pattern.time->count()));
        EXPECT_EQ(pattern.places.at(84), 8.5);
        EXPECT_NEAR(pattern.columns.at(0).at(84), row["specific_at_8.5_bark"], 0.002) << name;
    }
}

TEST(Iso532, GivesThePublishedStationaryLoudnessAndPatterns) {
    REQUIRE_REFERENCE_DATA();
    const std::vector<TableRow> patterns = readTable(isoData("expected/stationary-specific.csv"));
    for (const TableRow& row : readTable(isoData("expected/stationary.csv"))) {
        const std::filesystem::path file = isoData(row.text("file"));
        SCOPED_TRACE(file);
        forEachVectorTarget([&] {
            const Reading reading =
                file.extension() == ".csv"
                    ? models::iso532Stationary()->readThirdOctaves(
                          columnOf(readTable(file), "level_db"), SoundField::Free)
                    : static_cast<const Reading&>(
                          measured(readSoundFile(file), {models::iso532Stationary()}));
            EXPECT_NEAR(*reading.find("sone"), row["n_sone"], 0.001);
            EXPECT_NEAR(*reading.find("phon"), row["level_phon"], 0.01);
            expectSameCurve(reading.pattern.columns.at(0),
                            columnOf(patterns, "signal_" + row.text("signal")));
        });
    }
}

TEST(Iso532, SharpnessMeetsDin45692) {
    REQUIRE_REFERENCE_DATA();
    const std::vector<TableRow> noises = readTable(isoData("din45692/expected.csv"));
    EXPECT_EQ(noises.size(), 41U);
    for (const TableRow& row : noises) {
        const Sound sound = readSoundFile(isoData("din45692/" + row.text("file")));
        const Calibration calibration{fullScaleSplOfPascals() +
                                      Decibels(dbFromGain(row["pa_per_full_scale"]))};
        EXPECT_NEAR(measured(sound, {models::iso532Stationary(), calibration})["sharpness_acum"],
                    row["sharpness_acum"], 0.05)
            << row.text("file");
        EXPECT_NEAR(measured(sound, {models::iso532(), calibration})["sharpness_acum"],
                    row["sharpness_acum"], row["tolerance_acum"])
            << row.text("file");
    }
}

TEST(Iso532, TonesHaveTheStandardsLoudness) {
    // The definition of the sone, then signals 2 and 3 of Annex B.
    for (const auto& [tone, sone] :
         {std::pair(Tone{1000, 40}, 1.0), {{250, 80}, 14.6545}, {{1000, 60}, 4.0192}}) {
        EXPECT_NEAR(measured(synthesise(tone), {models::iso532Stationary()})["sone"] / sone, 1,
                    0.005);
        EXPECT_NEAR(measured(synthesise(tone), {models::iso532()})["n5_sone"] / sone, 1, 0.02);
    }
}

TEST(Iso532, SkippingTheStartDoesNotLowerTheLevels) {
    EXPECT_NEAR(measured(synthesise({.seconds = 1}), {models::iso532Stationary()})["sone"],
                measured(synthesise({.seconds = 5}), {models::iso532Stationary()})["sone"], 0.0001);
}

TEST(Iso532, PercentilesIncludeSilenceAndSaySo) {
    const Traced result = measured(withSilence(synthesise({}), 0, 3), {});
    EXPECT_NEAR(result["n10_sone"], 4.02, 0.02);
    EXPECT_LT(result["n50_sone"], 0.001);
    EXPECT_THAT(translated(models::iso532()->basis), mentions("whole file, silence included"));

    const Traced click = measured(withSilence(synthesise({.seconds = 0.01}), 20, 0.3), {});
    EXPECT_FALSE(click.find("phon"));
    EXPECT_THAT(click.warnings, testing::Contains(mentions("95 % of the time")));
}

TEST(Iso532, ALevelBeyondTheTablesGetsAValueAndAWarning) {
    for (const Model model : {models::iso532(), models::iso532Stationary()}) {
        EXPECT_THAT(measured(synthesise({250, 119}), {model}).warnings, testing::IsEmpty());
        const Traced result = measured(synthesise({250, 125}), {model});
        EXPECT_GT(result["phon"], 120);
        EXPECT_THAT(result.warnings, testing::ElementsAre(mentions("120 dB", "extrapolation")));
    }
}

} // namespace auricle::test
