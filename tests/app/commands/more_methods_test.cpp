#include "app/workflows/results/analyze.h"
#include "tests/app/small_study.h"
#include "tests/support/panels.h"
#include "tests/support/process.h"

#include <nlohmann/json.hpp>

namespace auricle::test {

using MoreMethods = SmallStudy;

TEST_F(MoreMethods, APairedComparisonWithoutReferencesGoesFromFolderToReport) {
    for (const char* item : {"jazz", "pop"}) {
        rename(source / item / "ref.wav", source / item / "best.wav");
    }
    ASSERT_EQ(runAuricle(folder, {"new", path, "--from", source, "--method", "paired"}).status, 0);
    const Study study = loadOverview(path).study;
    std::map<StimulusId, double> worth;
    for (const StudyStimulus* stimulus : study.stimuli()) {
        worth[stimulus->id] =
            std::map<std::string, double>{{"best", 3}, {"good", 2}, {"poor", 0}}.at(
                stimulus->condition);
    }
    for (const char* listener : {"L01", "L02"}) {
        for (Trial& trial : beginSession(path, listener)) {
            giveGrade(trial.answer, PartSettings{.method = methods::paired()}.screen(), 0,
                      worth[trial.hidden[0]] - worth[trial.hidden[1]]);
            trial.completed = true;
            saveTrial(path, trial);
        }
    }
    ASSERT_EQ(runAuricle(folder, {"export", path, "--out", "r.csv"}).status, 0);
    ASSERT_EQ(runAuricle(folder, {"import", "again.auricle", "r.csv"}).status, 0);
    EXPECT_THAT(runAuricle(folder, {"import", "again.auricle", "r.csv"}).output,
                mentions("Added 0"));
    for (const std::string ratings : {"s.auricle", "r.csv", "again.auricle"}) {
        const auto part = nlohmann::json::parse(
            runAuricle(folder, {"analyze", ratings, "--json"}).output)["parts"][0];
        EXPECT_EQ(part["conditions"][1]["condition"], "poor vs best") << ratings;
        EXPECT_EQ(part["conditions"][1]["mean"], -3);
        EXPECT_EQ(part["conditions"][1]["n"], 4);
        EXPECT_NEAR(part["scale_values"][0]["mean"], 4.0 / 3, 1e-12);
        EXPECT_EQ(part["order_effect"]["mean"], 0);
    }
    ASSERT_EQ(runAuricle(folder, {"report", path, "--out", "r.pdf"}).status, 0);
    EXPECT_THAT(pdfText(folder / "r.pdf"), mentions("BS.1284", "Scale value", "good vs best"));
}

TEST_F(MoreMethods, AbxGetsTheExactBinomialTestAndNeverShowsX) {
    folder.write("p.yaml", "method: abx\ntraining: no\nrepeats: 10\nitems: {a: {reference: "
                           "audio/pop/ref.wav, conditions: {c: audio/pop/poor.wav}}}");
    ASSERT_EQ(runAuricle(folder, {"new", path, "--from", "p.yaml"}).status, 0);
    std::set<std::vector<float>> outlines;
    for (Trial& trial : beginSession(path, "L01")) {
        const TrialAudio audio = loadTrialAudio(path, trial, 32'000);
        outlines.insert(audio.referenceWaveform.peaks);
        const std::size_t heardAlike = *audio.material[0] == *audio.material[1] ? 0 : 1;
        giveGrade(trial.answer, PartSettings{.method = methods::abx()}.screen(), heardAlike,
                  trial.repeat == 1 ? 0 : 1);
        trial.completed = true;
        saveTrial(path, trial);
    }
    EXPECT_EQ(outlines.size(), 1U);
    const PartAnalysis part = analyze({path}, {}).analysis.parts.at(0);
    ASSERT_EQ(part.conditions.size(), 1U);
    EXPECT_DOUBLE_EQ(*part.conditions[0].description.summary.mean, 0.9);
    EXPECT_NEAR(*part.conditions[0].description.guessingP, 11.0 / 1024, 1e-15);
    ASSERT_EQ(runAuricle(folder, {"report", path, "--out", "r.pdf"}).status, 0);
    EXPECT_THAT(pdfText(folder / "r.pdf"), mentions("ABX", "0.011"));
}

TEST_F(MoreMethods, ImportedAbxAnswersQualifyAsTheSessionDid) {
    folder.write("p.yaml", "method: abx\ntraining: no\nrepeats: 8\npass_percent: 75\nitems: {a: "
                           "{reference: audio/pop/ref.wav, conditions: {c: audio/pop/poor.wav}}}");
    for (const char* study : {"s.auricle", "again.auricle"}) {
        ASSERT_EQ(runAuricle(folder, {"new", study, "--from", "p.yaml"}).status, 0);
    }
    for (Trial& trial : beginSession(path, "L01")) {
        Trial otherX = trial;
        otherX.unknown = trial.hidden[trial.hidden[0] == trial.unknown ? 1 : 0];
        EXPECT_FALSE(trial.soundsLike(otherX)) << "or one's audio would be played for the other";
        giveGrade(trial.answer, PartSettings{.method = methods::abx()}.screen(),
                  trial.hidden[0] == trial.unknown ? 0 : 1, trial.repeat == 1 ? 0 : 1);
        trial.completed = true;
        saveTrial(path, trial);
    }
    runAuricle(folder, {"export", path, "--out", "r.csv"});
    ASSERT_EQ(runAuricle(folder, {"import", "again.auricle", "r.csv"}).status, 0);
    EXPECT_THAT(loadOverview(folder / "again.auricle").listeners.at(0).qualification,
                testing::FieldsAre(Admission::Passed, 7, 8));
}

TEST_F(MoreMethods, APassMarkThatCannotApplyIsRefused) {
    folder.write("p.yaml", "method: paired\npass_percent: 75\nitems: {a: {reference: "
                           "audio/pop/ref.wav, conditions: {c: audio/pop/poor.wav}}}");
    EXPECT_THAT(runAuricle(folder, {"new", path, "--from", "p.yaml"}),
                testing::FieldsAre(1, "", mentions("p.yaml", "paired")));
}

TEST_F(MoreMethods, KoreanNamesMatchComposedOrNotAndTheReportFollowsTheLanguage) {
    // The folder's name is decomposed, as macOS writes it, and the plan's is composed.
    rename(source / "jazz", source / "\u110C\u1162\u110C\u1173");
    folder.write("계획.yaml", "method: mushr\nitems: {재즈: {reference: 'Audio\\재즈\\REF.wav', "
                              "conditions: {good: audio/재즈/good.wav}}}");
    ASSERT_EQ(runAuricle(folder, {"new", path, "--from", "계획.yaml"}).errors, "");
    grade("김", {{"reference", 100}, {"good", 80.5}});
    const Environment korean{
        {"LANG", "ko_KR.UTF-8"}, {"LC_ALL", ""}, {"LANGUAGE", ""}, {"LC_NUMERIC", "de_DE.UTF-8"}};
    ASSERT_EQ(runAuricle(folder, {"report", path, "--out", "보고서.html"}, korean).status, 0);
    EXPECT_THAT(readBytes(folder / "보고서.html"),
                mentions("lang=\"ko\"", "신뢰구간", "지연 100샘플", "재즈", "80.5"));
    ASSERT_EQ(
        runAuricle(folder, {"report", path, "--out", "r.html", "--language", "en"}, korean).status,
        0);
    EXPECT_THAT(readBytes(folder / "r.html"), mentions("lang=\"en\"", "delay of 100 samples"));
}

} // namespace auricle::test
