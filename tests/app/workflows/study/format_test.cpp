#include "app/workflows/earphones/earphone_setup.h"
#include "app/workflows/panel/session.h"
#include "app/workflows/study/inspect_study.h"
#include "db/study/audio_store.h"
#include "db/study/study_file.h"
#include "tests/support/analysis_runs.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"

namespace auricle::test {

/// tests/fixtures/README.md says what the file holds. It must never be made anew.
TEST(StudyFormat, AStudyOfFormatOneOpensWhole) {
    const TempFolder folder;
    const auto path = folder.write("s.auricle", readBytes(fixture("format-1.auricle")));
    const StudyOverview overview = loadOverview(path);
    const Study& study = overview.study;
    EXPECT_EQ(study.title, "Format 1 – 청취 평가");
    EXPECT_EQ(study.forms.consent, "I agree.");
    EXPECT_EQ(study.forms.questions.at(0).most, 99);
    ASSERT_EQ(study.parts.size(), 5U);
    EXPECT_EQ(study.parts[0].settings.passPercent, 50);
    EXPECT_THAT(
        study.parts[4].settings.grading().labels,
        testing::ElementsAre("Much wider", "Wider", "The same", "Narrower", "Much narrower"));
    EXPECT_EQ(study.parts[1].items.at(0).find("late")->findStep(StepKind::Align)->amount, 20);
    EXPECT_THAT(overview.checks[1].screening.listeners.at(0).reason,
                mentions("Kept by the experimenter: an example"));
    ASSERT_EQ(overview.listeners.size(), 3U);
    EXPECT_EQ(overview.listeners[0].answers.at("age"), "30");
    EXPECT_TRUE(overview.listeners[2].withdrawn);

    Database file = openStudy(path);
    for (const StudyStimulus* stimulus : study.stimuli()) {
        EXPECT_EQ(loadAudio(file, stimulus->id).peak(), stimulus->peak);
    }
    const std::vector<Trial> unfinished = beginSession(path, "simulated-2");
    EXPECT_EQ(std::ranges::find(unfinished, false, &Trial::completed)->answer.hidden[0].grade, 40);

    // Later versions may add columns, so the ratings are compared by what import makes of them.
    EXPECT_THAT(runAuricle(folder, {"import", path, fixture("format-1.csv")}).output,
                mentions("Added 0 ratings", "had 13 already"));
    EXPECT_THAT(runAuricle(folder, {"export", path, "--out", "r.csv"}).output,
                mentions("13 ratings"));
}

/// The same holds for this file.
class FormatTwo : public AnalysisRuns {
protected:
    const std::filesystem::path path =
        folder.write("s.auricle", readBytes(fixture("format-2.auricle")));
};

TEST_F(FormatTwo, ItsDesignAndSessionsOpenWhole) {
    const Study study = loadOverview(path).study;
    EXPECT_EQ(study.title, "Format 2 – 청취 평가");
    ASSERT_EQ(study.amendments.size(), 1U);
    EXPECT_EQ(study.amendments[0].reason, "The wrong take");
    const RigSettings rig =
        readEarphoneSetup(path).value_or(EarphonePlan()).rig.value_or(RigSettings());
    EXPECT_THAT(rig.outputs, testing::ElementsAre(3, 4));
    EXPECT_EQ(rig.driftPpm, 80);

    Database file = openStudy(path);
    for (const StudyStimulus* stimulus : study.stimuli()) {
        EXPECT_EQ(loadAudio(file, stimulus->id).peak(), stimulus->peak);
    }
    const auto nextOf = [this](std::string_view listener) {
        const std::vector<Trial> trials = beginSession(path, listener);
        const auto next = std::ranges::find(trials, false, &Trial::completed);
        return next == trials.end() ? Trial() : *next;
    };
    EXPECT_EQ(nextOf("simulated-1"), Trial());
    EXPECT_EQ(nextOf("simulated-2").part, 2U) << "the amendment set that trial aside";
    EXPECT_EQ(nextOf("simulated-3").answer.hidden.at(0).grade, 40);
}

TEST_F(FormatTwo, EveryMethodKeepsItsGrades) {
    std::vector<std::string> results;
    for (const Json& part : partsOf(path)) {
        const Json poor = entry(part["conditions"], "condition", "poor");
        const Json& judged =
            poor.is_null() ? entry(part["conditions"], "condition", "poor vs good") : poor;
        results.push_back(fmt::format("{} {} of {}", part["method"].get<std::string>(),
                                      judged.at("mean").get<double>(), judged.at("n").get<int>()));
    }
    EXPECT_THAT(results, testing::ElementsAre(
                             "abx 1 of 3", "mushra 50 of 2", "mushr 50 of 1", "bs1116 -2 of 2",
                             "paired -2 of 2", "multi 50 of 2", "multi 50 of 2", "acr 3 of 2",
                             "p835 3 of 2", "p835 3 of 2", "p835 3 of 2", "dcr 3 of 2",
                             "ccr -2 of 2", "preference 0 of 2", "ranking 3 of 2"));

    EXPECT_THAT(runAuricle(folder, {"import", path, fixture("format-2.csv")}).output,
                mentions("Added 0 ratings", "had 87 already"));
    EXPECT_THAT(runAuricle(folder, {"export", path, "--out", "r.csv"}).output,
                mentions("87 ratings"));
    jsonOf({"report", path, "--out", "r.html"});
    EXPECT_THAT(readBytes(folder / "r.html"),
                mentions("The Auricle project", "The good one", "The wrong take", "ViSQOL"));
}

} // namespace auricle::test
