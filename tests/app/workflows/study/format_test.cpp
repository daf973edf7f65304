#include "app/workflows/panel/session.h"
#include "app/workflows/study/inspect_study.h"
#include "db/study/audio_store.h"
#include "db/study/study_file.h"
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

} // namespace auricle::test
