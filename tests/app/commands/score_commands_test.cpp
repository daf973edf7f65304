#include "app/workflows/study/score_study.h"
#include "core/stats/analysis.h"
#include "tests/app/small_study.h"
#include "tests/support/meters.h"
#include "tests/support/panels.h"
#include "tests/support/process.h"

#include <nlohmann/json.hpp>

namespace auricle::test {

class ScoreCommands : public SmallStudy {
protected:
    ScoreCommands() {
        for (const auto& [item, hertz] : {std::pair("jazz", 1000), {"pop", 300}}) {
            const Sound tone = mixed(synthesise({1.0 * hertz, 60, 1, 0.02}),
                                     noise(48'000, 1, 48'000, hertz, 1e-4));
            folder.write(source / item / "ref.wav", tone);
            folder.write(source / item / "good.wav",
                         mixed(tone, noise(48'000, 1, 48'000, 1, 3e-5)));
            folder.write(source / item / "poor.wav",
                         mixed(stereo(tone, tone), noise(48'000, 2, 48'000, 2, 3e-3)));
        }
    }

    Outcome run(std::vector<std::string> arguments) const {
        return runAuricle(folder, std::move(arguments));
    }
};

TEST_F(ScoreCommands, FoldersArePairedByNameAndGiveTheMean) {
    copy(source / "jazz", folder / "coded");
    rename(folder / "coded/good.wav", folder / "coded/GOOD.flac");
    rename(folder / "coded/poor.wav", folder / "coded/other.wav");
    const Outcome outcome = run({"peaq", "audio/jazz", "coded", "--details"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.output, mentions("imperceptible", "Mean ODG of coded: 0.", "2 of 2 pairs",
                                         "EHSB", "harmonic"));
    EXPECT_THAT(outcome.errors, mentions("no partner", "poor.wav", "other.wav"));
}

TEST_F(ScoreCommands, ARefusedPairDoesNotStopTheOthers) {
    const Outcome outcome = run({"peaq", "audio/jazz/ref.wav", "audio/jazz/poor.wav",
                                 "audio/jazz/good.wav", "--advanced", "--json"});
    EXPECT_EQ(outcome.status, 1);
    const auto results = nlohmann::json::parse(outcome.output);
    EXPECT_TRUE(results.at(0).at("odg").is_null());
    EXPECT_THAT(results[0]["warnings"].dump(), mentions("2 channels"));
    EXPECT_EQ(results.at(1)["movs"].size(), 5U);
    EXPECT_EQ(results[1]["delay_samples"], 0);
    EXPECT_EQ(results[1]["calibration"]["full_scale_spl_db"], 92);
}

TEST_F(ScoreCommands, ScoringResumesAndStartsAgainAtAnotherCalibration) {
    create(methods::mushr());
    std::stop_source stop;
    const Job stopsHalfWay{[&](std::string_view, double) { stop.request_stop(); }, stop.get_token(),
                           1};
    EXPECT_THROW(scoreStudy({path}, stopsHalfWay), Cancelled);
    const ScoredStudy rest = scoreStudy({path}, {});
    EXPECT_EQ(rest.scoredNow, 3U);
    EXPECT_NEAR(rest.parts.at(0).at({"jazz", "reference"}).values.at("loudness_sone").value(), 4.1,
                0.15);
    EXPECT_LT(rest.parts[0].at({"jazz", "poor"}).values.at("peaq_basic_odg").value(), -3);
    EXPECT_EQ(scoreStudy({path}, {}).scoredNow, 0U);
    EXPECT_EQ(scoreStudy({path, Decibels(110)}, {}).scoredNow, 6U);
    EXPECT_EQ(scoreStudy({path}, {}).scoredNow, 0U);
}

TEST_F(ScoreCommands, ScoresReachTheAnalysisTheExportAndTheReport) {
    create(methods::mushr());
    grade("L01", {{"reference", 100}, {"good", 80}, {"poor", 20}});
    EXPECT_THAT(run({"plot", "s.auricle", "--kind", "scatter", "--out", "s.svg"}).errors,
                mentions("auricle score"));
    EXPECT_THAT(run({"score", "s.auricle"}).output, mentions("PEAQ Advanced", "92 dB for PEAQ"));
    run({"export", "s.auricle", "--out", "t.csv"});
    run({"import", "copy.auricle", "t.csv"});
    const auto correlationsIn = [&](const std::string& file) {
        return nlohmann::json::parse(
            run({"analyze", file, "--json"}).output)["parts"][0]["correlations"];
    };
    const nlohmann::json correlations = correlationsIn("s.auricle");
    EXPECT_EQ(correlations.at(3)["n"], 4);
    EXPECT_GT(correlations[3]["pearson"].get<double>(), 0.9);
    EXPECT_EQ(correlationsIn("t.csv"), correlations);
    EXPECT_EQ(correlationsIn("copy.auricle"), correlations);
    run({"report", "s.auricle", "--out", "r.pdf"});
    EXPECT_THAT(pdfText(folder / "r.pdf"),
                mentions("Objective scores", "Spearman", "Least squares"));
}

TEST(Prediction, GivesTheCorrelationsAndTheLargestDisagreement) {
    // Anscombe's third set, whose r is 0.816 and whose line is 3 + x / 2.
    const std::vector<double> x{10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};
    const std::vector<double> y{7.46, 6.77, 12.74, 7.11, 7.81, 8.84, 6.08, 5.39, 8.15, 6.42, 5.73};
    StudyRatings study =
        makePanel(methods::mushr(), 2, 11, {"reference", "a"},
                  [&](int, int item, int condition) { return condition == 0 ? 100 : y.at(item); });
    PartRatings& part = study.parts[0];
    for (const Rating& rating : part.ratings) {
        part.objective[{rating.item, rating.condition}].values["loudness_sone"] =
            rating.score == 100 ? 0 : x.at(std::ranges::find(y, rating.score) - y.begin());
    }
    const PartAnalysis analysis = analyzeRatings(study, {.resampling = {10}}, {}).parts.at(0);
    const Prediction& prediction = analysis.predictions.at(0);
    EXPECT_NEAR(*prediction.pearson, 0.816, 0.001);
    EXPECT_NEAR(*prediction.spearman, 1 - 6.0 * 2 / (11 * 120), 1e-12);
    EXPECT_NEAR(prediction.slope, 0.5, 0.001);
    EXPECT_EQ(prediction.stimuli.front().score, 13);
    EXPECT_EQ(analysis.conditions.at(1).objective.at("loudness_sone"), 9);
    EXPECT_FALSE(analysis.predictions.at(1).pearson);
}

} // namespace auricle::test
