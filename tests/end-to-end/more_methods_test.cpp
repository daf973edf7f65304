#include "app/workflows/study/inspect_study.h"
#include "tests/end-to-end/booth_test.h"

namespace auricle::test {

class MoreMethodsOnScreen : public BoothTest {
protected:
    /// The listener hears which of A and B is X, and says so or the opposite.
    void answerAbx(bool rightly) {
        const int x = play("x").mark;
        play("b");
        const bool isA = play("a").mark == x;
        desktop.press(isA == rightly ? "Up" : "Down");
    }

    void createQualifyingStudy() {
        createStudy({.items = 1, .conditions = 1});
        const std::string item = "items: {a: {reference: 1.wav, conditions: {codec1: 2.wav}}}";
        folder.write("plan.yaml",
                     fmt::format("training: no\nalign: no\nconsent: We store your "
                                 "grades.\nquestionnaire: {{age: {{min: 18, max: 99}}}}\n"
                                 "parts:\n- {{method: abx, repeats: 2, pass_percent: 100, {0}}}\n- "
                                 "{{method: mushr, {0}}}",
                                 item));
        ASSERT_EQ(runAuricle(folder, {"new", study, "--force", "--from", "plan.yaml"}).status, 0);
    }

    void qualify(bool rightly) {
        createQualifyingStudy();
        listen("Your consent");
        desktop.press("Return");
        EXPECT_THAT(loadOverview(study).listeners, testing::IsEmpty())
            << "nothing is stored before consent";
        desktop.press("space");
        continueTo("How this test works");
        continueTo("Trial 1 of 2");
        answerAbx(true);
        continueTo("Trial 2 of 2");
        answerAbx(rightly);
    }
};

TEST_F(MoreMethodsOnScreen, APairIsStoredWithTheSoundThatWasPreferred) {
    startFirstTrial({.method = "paired",
                     .items = 1,
                     .extraKeys = "baseline: reference\nscale: width\nrestart_on_switch: yes"});
    for (const char* next : {"Trial 2 of 2", "Thank you"}) {
        const int first = play("a").mark;
        jack.recording({0, jack.recordedFrames() + kJackRateHz / 4});
        const Marking second = play("b");
        EXPECT_LT(second.position, kJackRateHz / 10) << "a switch restarts the excerpt";
        // The listener grades the codec, by as many steps as its number.
        const int codec = std::max(first, second.mark) - 1;
        desktop.press(first > second.mark ? "a" : "b");
        desktop.press(codec == 1 ? "Up" : "Up Up Up");
        continueTo(next);
    }
    EXPECT_THAT(countedScores(), testing::UnorderedElementsAre("item1 codec1 1", "item1 codec2 2"));
    EXPECT_THAT(countedRatings(), testing::Each(testing::Field(&Rating::versus, "reference")));
}

TEST_F(MoreMethodsOnScreen, WhoeverQualifiesGoesOnToTheTestAndTheQuestionnaire) {
    qualify(true);
    continueTo("How this test works");
    continueTo("Trial 1 of 1");
    gradeByEar(2);
    continueTo("A few questions");
    desktop.press("3 Return 0");
    continueTo("Thank you");
    const PanelMember member = loadOverview(study).listeners.at(0);
    EXPECT_THAT(member.qualification, testing::FieldsAre(Admission::Passed, 2, 2));
    EXPECT_EQ(member.completedTrials, 3);
    EXPECT_NE(member.consentedAt, "");
    runAuricle(folder, {"export", study, "--listeners", "--out", "panel.csv"});
    EXPECT_THAT(readBytes(folder / "panel.csv"),
                mentions(",age\r\nL01,3,3,passed,false,", "Z,30\r\n"));
}

TEST_F(MoreMethodsOnScreen, WhoeverFailsNeverGetsTheTest) {
    qualify(false);
    continueTo("A few questions");
    listen("A few questions");
    EXPECT_THAT(loadOverview(study).listeners.at(0).qualification,
                testing::FieldsAre(Admission::Failed, 1, 2));
}

TEST_F(MoreMethodsOnScreen, APreviewPlaysAndStoresNothing) {
    createStudy({.items = 1, .conditions = 1});
    const std::string before = readBytes(study);
    listen("How this test works", {"--preview"});
    continueTo("Trial 1 of 1");
    gradeByEar(2);
    continueTo("Thank you");
    EXPECT_TRUE(readBytes(study) == before);
}

} // namespace auricle::test
