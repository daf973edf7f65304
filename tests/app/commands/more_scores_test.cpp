#include "core/metrics/si_sdr.h"
#include "tests/support/analysis_runs.h"
#include "tests/support/signals.h"

#include <fmt/format.h>

namespace auricle::test {

class MoreScores : public AnalysisRuns {
protected:
    /// Two items and three systems, each graded alike by two listeners.
    MoreScores() {
        std::string ratings = "listener,item,condition,score\n";
        for (const char* listener : {"L1", "L2"}) {
            for (const char* row :
                 {"jazz,a,22", "jazz,b,47", "jazz,c,61", "pop,a,80", "pop,b,45", "pop,c,58"}) {
                ratings += fmt::format("{},{}\n", listener, row);
            }
        }
        folder.write("ratings.csv", ratings);
        jsonOf({"import", "s.auricle", "ratings.csv", "--method", "multi"});
    }

    Json graded(const TableRow& row, std::vector<std::string> flags = {}) {
        const auto pathOf = [&](const std::string& name) {
            return (referenceData() / (name.starts_with("signals") ? "objective/" + name : name))
                .string();
        };
        flags.insert(flags.begin(), {"peaq", pathOf(row.text("reference")),
                                     pathOf(row.text("test")), "--no-align"});
        return jsonOf(flags).at(0);
    }

    Outcome addScores(const std::string& table, std::vector<std::string> flags = {}) {
        folder.write("scores.csv", table);
        flags.insert(flags.begin(), {"score", "s.auricle", "--from", "scores.csv"});
        return runAuricle(folder, flags);
    }

    static constexpr const char* kVisqol = "item,condition,visqol\njazz,a,1.2\njazz,b,2.9\njazz,c,"
                                           "3.1\npop,a,4.4\npop,b,2.0\npop,c,3.8\n";
};

TEST_F(MoreScores, TheTwoFactorModelEqualsPyEvalAudio) {
    REQUIRE_REFERENCE_DATA();
    for (const TableRow& row : readTable("objective/expected_2f.csv")) {
        const Json result = graded(row);
        const bool hasSilences = row.text("test").find("song_padded") != std::string::npos;
        EXPECT_NEAR(result.at("mushra_2f"), row["score"], hasSilences ? 0.7 : 0.25)
            << row.text("test");
        EXPECT_EQ(result["nmr_db"], result["movs"]["TotalNMRB"]);
    }
}

TEST_F(MoreScores, TheTwoFactorModelStaysAtItsOwnLevel) {
    REQUIRE_REFERENCE_DATA();
    const TableRow row = readTable("objective/expected_2f.csv").at(2);
    const Json quiet = graded(row, {"--full-scale-spl", "60"});
    EXPECT_NEAR(quiet.at("mushra_2f"), row["score"], 0.25);
    EXPECT_NE(quiet["odg"], graded(row)["odg"]);
}

TEST_F(MoreScores, SiSdrEqualsPbBss) {
    REQUIRE_REFERENCE_DATA();
    for (const TableRow& row : readTable("objective/expected_si_sdr.csv")) {
        const Json ratio = graded(row).at("si_sdr_db");
        if (std::isinf(row["si_sdr_db"])) {
            EXPECT_TRUE(ratio.is_null());
        } else {
            EXPECT_NEAR(ratio, row["si_sdr_db"], 0.001) << row.text("test");
        }
    }
}

TEST(SiSdr, TakesBlocksOfAnyLengthAndStopsAtTheShorterSound) {
    // x = (1, 0, 1, 0, 0) and y = 2 x + (0, 1, 0, 0, 1), so the ratio is 8 to 2.
    SiSdr ratio;
    ratio.add(SiSdr::Side::Reference, std::vector<float>{1, 0});
    ratio.add(SiSdr::Side::Test, std::vector<float>{2, 1, 2});
    ratio.add(SiSdr::Side::Test, std::vector<float>{0, 1, 9});
    ratio.add(SiSdr::Side::Reference, std::vector<float>{1, 0, 0});
    ratio.add(SiSdr::Side::Reference, {});
    ratio.add(SiSdr::Side::Test, std::vector<float>{9, 9});
    EXPECT_NEAR(ratio.ratioDb().value_or(0), 6.0206, 1e-4);
    EXPECT_EQ(SiSdr().ratioDb(), std::nullopt);
}

TEST_F(MoreScores, AGradeAtItsFloorIsSaidToBe) {
    const Sound tone = mixed(sine(48'000, 96'000, 440), noise(48'000, 1, 96'000, 1, 1e-3));
    folder.write("ref.wav", tone);
    folder.write("bad.wav", mixed(tone, noise(48'000, 1, 96'000, 2, 0.1)));
    const Json results = jsonOf({"peaq", "ref.wav", "bad.wav", "ref.wav"});
    EXPECT_LT(results[0]["odg"], -3.5);
    EXPECT_THAT(results[0]["warnings"].dump(), mentions("at its floor"));
    EXPECT_THAT(results[1]["warnings"].dump(), testing::Not(mentions("floor")));
}

TEST_F(MoreScores, AnotherProgramsScoresAppearLikeOurOwn) {
    ASSERT_EQ(addScores(kVisqol).errors, "");
    jsonOf({"export", "s.auricle", "--out", "all.csv"});
    for (const char* source : {"s.auricle", "all.csv"}) {
        const Json part = partsOf(source).at(0);
        EXPECT_NEAR(entry(part["conditions"], "condition", "a").at("visqol"), 2.8, 1e-12);
        // By R's cor.test, and by Bonett and Wright's formula.
        const Json correlation = entry(part["correlations"], "metric", "visqol");
        EXPECT_NEAR(correlation.at("pearson"), 0.943221775, 1e-8);
        EXPECT_NEAR(correlation["pearson_low"], 0.561409563, 1e-8);
        EXPECT_NEAR(correlation["pearson_high"], 0.993939777, 1e-8);
        EXPECT_NEAR(correlation["spearman_low"], 0.382651336, 1e-8);
    }
    jsonOf({"report", "s.auricle", "--out", "r.html"});
    EXPECT_THAT(readBytes(folder / "r.html"), mentions("not worked out by Auricle: visqol"));
    jsonOf({"plot", "s.auricle", "--kind", "scatter", "--metric", "visqol", "--out", "p.svg"});
    jsonOf({"score", "s.auricle", "--remove", "visqol"});
    EXPECT_TRUE(partsOf("s.auricle")[0]["correlations"].empty());
}

TEST_F(MoreScores, RowsAreFoundByFileOrByOtherHeadingsAndEveryGuessIsShown) {
    const Outcome byFile =
        addScores("reference,degraded,score\nx/jazz/ref.wav,x\\Jazz\\a.wav,1.5\nx/pop/ref.wav,x/"
                  "pop/a.wav,inf\nx/rock/ref.wav,x/rock/a.wav,2\n");
    EXPECT_THAT(byFile.errors, mentions("files under 'degraded'", "called 'scores_score'",
                                        "x/rock/a.wav", "no row for jazz / b", "infinite"));
    EXPECT_THAT(
        addScores("System;Clip;PESQ;n\nb;pop.wav;2,5;7\n", {"--column", "pesq=PESQ wide"}).errors,
        mentions("items are taken from 'Clip'"));
    const Json conditions = partsOf("s.auricle")[0]["conditions"];
    EXPECT_EQ(entry(conditions, "condition", "a").at("scores_score"), 1.5);
    EXPECT_EQ(entry(conditions, "condition", "b").at("PESQ wide"), 2.5);
}

TEST_F(MoreScores, ABadTableStoresNothing) {
    EXPECT_THAT(addScores(std::string(kVisqol) + "pop,c,3.9\n").errors,
                mentions("scores.csv:8", "comes again"));
    EXPECT_THAT(addScores("item,condition,v\njazz,a,1\njazz,b,oops\n").errors,
                mentions("scores.csv:3", "'oops'"));
    EXPECT_THAT(addScores("item,condition,v\nrock,z,1\n").errors, mentions("no row names"));
    EXPECT_TRUE(partsOf("s.auricle")[0]["correlations"].empty());
}

TEST_F(MoreScores, OwnAndOtherScoresKeepEachOther) {
    folder.write("audio/jazz/ref.wav", noise(48'000, 1, 48'000, 1));
    folder.write("audio/jazz/a.wav",
                 mixed(noise(48'000, 1, 48'000, 1), noise(48'000, 1, 48'000, 2, 0.025)));
    jsonOf({"new", "s.auricle", "--from", "audio", "--method", "mushr", "--force"});
    addScores("file,visqol\naudio/jazz/a.wav,3\n");
    jsonOf({"score", "s.auricle"});
    addScores("file,pesq\naudio/jazz/a.wav,2\n");
    const Json scored = jsonOf({"score", "s.auricle"});
    EXPECT_EQ(scored["scored"], 0);
    const Json stimulus = entry(scored["parts"][0]["stimuli"], "condition", "a");
    EXPECT_EQ(stimulus.at("visqol"), 3);
    EXPECT_EQ(stimulus.at("pesq"), 2);
    EXPECT_NEAR(stimulus.at("si_sdr_db"), 20, 0.1);
}

} // namespace auricle::test
