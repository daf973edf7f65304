#include "db/study/study_file.h"
#include "tests/end-to-end/booth_test.h"

#include <csignal>
#include <thread>

namespace auricle::test {

class Recovery : public BoothTest {
protected:
    void killProgram() {
        program->sendSignal(SIGKILL);
        program->wait();
        Database file = openStudy(study);
        Statement check = file.query("PRAGMA integrity_check");
        ASSERT_TRUE(check.step());
        EXPECT_EQ(check.text(0), "ok");
    }
};

TEST_F(Recovery, AKilledSessionResumesWithItsOrderAndItsDraft) {
    startFirstTrial({.items = 3});
    gradeByEar(3);
    continueTo("Trial 2 of 3");
    const int mark = play("2").mark;
    desktop.press("Home Next");
    waitForDraft(1, {std::nullopt, 90, std::nullopt});
    const std::vector<Trial> before = storedTrials();
    killProgram();

    listen();
    continueTo("Trial 2 of 3");
    EXPECT_EQ(storedTrials(), before);
    // Signal 2 counts as heard and keeps its grade without being played again.
    for (const char* key : {"1", "3"}) {
        EXPECT_EQ(play(key).mark / 10, mark / 10);
        desktop.press("Home");
    }
    continueTo("Trial 3 of 3");
    const Rating kept = countedRatings().at(4);
    EXPECT_EQ(kept.score, 90);
    EXPECT_EQ(kept.condition, mark % 10 == 1 ? "reference" : fmt::format("codec{}", mark % 10 - 1));
}

TEST_F(Recovery, AKillAroundTheCommitLeavesATrialWholeOrOpen) {
    createStudy({.method = "bs1116", .items = 3});
    for (const int delayMs : {0, 2, 5, 10, 20, 40}) {
        listen();
        const std::size_t done = countedRatings().size();
        continueTo(fmt::format("Trial {} of 6", done + 1));
        gradeByEar(2);
        desktop.tap("Return");
        std::this_thread::sleep_for(std::chrono::milliseconds(delayMs));
        const bool wasConfirmed = desktop.title().starts_with(fmt::format("Trial {} of", done + 2));
        killProgram();
        EXPECT_THAT(countedRatings().size(),
                    testing::AnyOf(done + (wasConfirmed ? 1 : 0), done + 1));
    }
    for (const Rating& rating : countedRatings()) {
        EXPECT_EQ(rating.score, rating.condition == "codec1" ? -3.9 : -3.8);
    }
}

TEST_F(Recovery, AFullDiskKeepsTheGradesOnScreenForAnotherTry) {
    startFirstTrial();
    program->setDiskFull(true);
    gradeByEar(3);
    desktop.press("Return");
    waitUntil("the message", [&] { return !program->errors().empty(); });
    EXPECT_THAT(program->errors(), mentions("study.auricle", "full", "try again"));
    // The sound goes on, which also shows that the failed submission has been answered.
    waitUntil("the trial to take keys again", [&] {
        const FrameIndex start = jack.recordedFrames();
        desktop.press("0");
        return exactRuns(jack.recording({start, start + 9600})).size() > 1;
    });
    EXPECT_THAT(desktop.title(), testing::StartsWith("Trial 1 of 2"));
    EXPECT_THAT(countedRatings(), testing::IsEmpty());

    program->setDiskFull(false);
    continueTo("Trial 2 of 2");
    EXPECT_THAT(countedScores(), testing::UnorderedElementsAre(testing::EndsWith("reference 100"),
                                                               testing::EndsWith("codec1 1"),
                                                               testing::EndsWith("codec2 2")));
}

TEST_F(Recovery, ASessionOpensInOneWindowOnly) {
    startFirstTrial();
    Process second(auricleCommand({"listen", study, "--listener", "l01"}), environment());
    EXPECT_EQ(second.wait(), 1);
    EXPECT_THAT(second.errors(), mentions("another window"));
}

TEST_F(Recovery, AServerThatStalledIsFoundAgain) {
    startFirstTrial();
    const int mark = play("1").mark;
    jack.setStalled(true);
    desktop.waitForWindow("Sound lost");
    jack.setStalled(false);
    continueTo("Sound set-up");
    continueTo("How this test works");
    desktop.press("minus");
    continueTo("Trial 1 of 2");
    EXPECT_EQ(play("1").mark, mark) << "the same signal, and at the level at which the trial began";
}

TEST_F(Recovery, ALostDeviceHangsNothingAndLosesNothing) {
    startFirstTrial();
    const std::vector<int> marks = gradeByEar(3);
    jack.crash();
    desktop.waitForWindow("Sound lost");
    // Looking again in vain restarts the program, and must not lead into a rehearsal.
    for (int attempt = 1; attempt <= 2; ++attempt) {
        desktop.press("Return");
        waitUntil("a failed search",
                  [&] { return std::ranges::count(program->errors(), '\n') > attempt; });
        desktop.waitForWindow("Sound lost");
    }
    jack.start();
    continueTo("Sound set-up");
    continueTo("How this test works");
    continueTo("Trial 1 of 2");
    EXPECT_EQ(play("3").mark, marks[2]);
    continueTo("Trial 2 of 2");
    EXPECT_EQ(countedRatings().size(), 3U);

    jack.crash();
    desktop.waitForWindow("Sound lost");
    desktop.closeWindow();
    EXPECT_EQ(program->wait(), 0);
}

} // namespace auricle::test
