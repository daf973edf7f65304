#include "db/study/rating_store.h"
#include "db/study/study_file.h"
#include "tests/end-to-end/booth_test.h"

#include <csignal>
#include <set>

namespace auricle::test {

using testing::UnorderedElementsAre;

class OpinionMethodsOnScreen : public BoothTest {
protected:
    static constexpr Seconds kShort{0.4};

    /// Goes on to a trial that plays by itself, and returns the marks that it played, each whole.
    std::vector<int> hear(const std::string& page, std::size_t signalCount) {
        const FrameIndex start = jack.recordedFrames();
        continueTo(page);
        const auto isUnfinished = [](const Trial& trial) { return !trial.completed; };
        waitUntil("the end of the sound", [&] {
            const std::vector<Trial> trials = storedTrials();
            return std::ranges::find_if(trials, isUnfinished)->answer.hidden.back().wasHeard();
        });
        std::vector<int> marks;
        for (const ExactRun& run : exactRuns(jack.recording({start, jack.recordedFrames()}))) {
            // All but the two fades.
            EXPECT_GE(run.played.end - run.played.begin,
                      toFrames(kShort, kJackRateHz) - FrameIndex{2} * 240 - 2);
            marks.push_back(run.mark);
        }
        EXPECT_EQ(marks.size(), signalCount);
        marks.resize(signalCount);
        return marks;
    }

    void begin(const std::string& method, int conditions, const std::string& keys = {}) {
        createStudy({.method = method,
                     .items = 1,
                     .conditions = conditions,
                     .length = kShort,
                     .extraKeys = keys});
        listen();
    }

    static std::string trialTitle(int number) { return fmt::format("Trial {} of", number); }
};

TEST_F(OpinionMethodsOnScreen, AMosVoteBelongsToTheSampleThatPlayedAndSurvivesAKill) {
    begin("acr", 2);
    for (int trial = 1; trial <= 3; ++trial) {
        const int mark = hear(trialTitle(trial), 1)[0];
        desktop.press(std::to_string(6 - mark));
        if (trial == 2) {
            waitForDraft(1, {6 - mark});
            program->sendSignal(SIGKILL);
            listen();
            continueTo(trialTitle(2));
        }
    }
    continueTo("Thank you");
    EXPECT_THAT(countedScores(),
                UnorderedElementsAre("item1 reference 5", "item1 codec1 4", "item1 codec2 3"));
}

TEST_F(OpinionMethodsOnScreen, NoVoteIsTakenBeforeTheSampleHasPlayedThrough) {
    startFirstTrial({.method = "acr", .items = 1, .length = Seconds(2)});
    const auto playOn = [&](double seconds) {
        jack.recording({0, jack.recordedFrames() + toFrames(Seconds(seconds), kJackRateHz)});
    };
    // Together the two starts last longer than the sample.
    playOn(1.5);
    desktop.press("5 Home Up Return space");
    playOn(1.5);
    desktop.press("5 Return F1 Escape");
    waitUntil("the end of the sound",
              [&] { return storedTrials()[0].answer.hidden[0].wasHeard(); });
    EXPECT_EQ(storedTrials()[0].answer.hidden[0], (SignalAnswer{std::nullopt, Seconds(2)}));
    desktop.press("2 Up");
    continueTo("Trial 2 of");
    EXPECT_EQ(countedRatings().at(0).score, 3);
}

TEST_F(OpinionMethodsOnScreen, P835AsksThreeTimesAboutEachSample) {
    begin("p835", 1);
    for (int page = 0; page < 6; ++page) {
        desktop.press(std::to_string(hear(trialTitle(page + 1), 1)[0] + page % 3));
    }
    continueTo("Thank you");
    Database file = openStudy(study);
    std::vector<std::string> scores;
    for (const PartRatings& part : loadRatings(file).parts) {
        for (const Rating& rating : part.ratings) {
            scores.push_back(
                fmt::format("{} {} {}", part.attribute, rating.condition, rating.score));
        }
    }
    EXPECT_THAT(scores,
                UnorderedElementsAre("sig reference 1", "bak reference 2", "ovrl reference 3",
                                     "sig codec1 2", "bak codec1 3", "ovrl codec1 4"));
}

TEST_F(OpinionMethodsOnScreen, DcrPlaysTheReferenceFirst) {
    begin("dcr", 2);
    for (int trial = 1; trial <= 3; ++trial) {
        const std::vector<int> marks = hear(trialTitle(trial), 2);
        EXPECT_EQ(marks[0], markOf(1, 0));
        desktop.press(std::to_string(6 - marks[1]));
    }
    continueTo("Thank you");
    EXPECT_THAT(countedScores(),
                UnorderedElementsAre("item1 reference 5", "item1 codec1 4", "item1 codec2 3"));
}

TEST_F(OpinionMethodsOnScreen, CcrScoresTheAdvantageOverTheBaselineInEitherOrder) {
    begin("ccr", 2);
    std::set<bool> referenceCameFirst;
    for (int trial = 1; trial <= 2; ++trial) {
        const std::vector<int> marks = hear(trialTitle(trial), 2);
        referenceCameFirst.insert(marks[0] == markOf(1, 0));
        // The listener finds a lower mark better, by a step for each. Key 4 is "About the same".
        desktop.press(std::to_string(4 + marks[0] - marks[1]));
    }
    continueTo("Thank you");
    EXPECT_EQ(referenceCameFirst.size(), 2);
    EXPECT_THAT(countedScores(), UnorderedElementsAre("item1 codec1 -1", "item1 codec2 -2"));
}

TEST_F(OpinionMethodsOnScreen, MultiNeedsNoTopGrade) {
    startFirstTrial({.method = "multi",
                     .items = 1,
                     .extraKeys = "scale: {bottom: 1, top: 5, step: 1, labels: [e, d, c, b, a]}"});
    for (const char* key : {"1", "2", "3"}) {
        const int mark = play(key).mark;
        desktop.press("End");
        for (int step = 0; step < mark; ++step) {
            desktop.press("Up");
        }
    }
    continueTo("Thank you");
    EXPECT_THAT(countedScores(),
                UnorderedElementsAre("item1 reference 2", "item1 codec1 3", "item1 codec2 4"));
}

TEST_F(OpinionMethodsOnScreen, APreferenceGoesToTheSoundThatWasChosenOrIsATie) {
    startFirstTrial(
        {.method = "preference", .items = 3, .extraKeys = "open_reference: yes\nties: yes"});
    for (const char* next : {"Trial 2 of 3", "Trial 3 of 3", "Thank you"}) {
        const int item = (play("0").mark - 1) / 10 + 1;
        const int first = play("a").mark;
        play("b");
        // In item 1 the listener prefers codec1, in item 2 codec2, and in item 3 neither.
        const char* const choice = first == markOf(item, item) ? "a Up" : "Up";
        desktop.press(item == 3 ? "3" : choice);
        continueTo(next);
    }
    EXPECT_THAT(countedScores(),
                UnorderedElementsAre("item1 codec2 0", "item2 codec2 1", "item3 codec2 0.5"));
}

TEST_F(OpinionMethodsOnScreen, ARankingFollowsTheKeysAndTheMouse) {
    startFirstTrial({.method = "ranking", .items = 1});
    std::map<int, std::string> keyOfMark;
    for (const char* key : {"1", "2", "3"}) {
        keyOfMark[play(key).mark] = key;
    }
    // The card of 2 is in the middle row, from which it is dragged to the second place.
    desktop.drag(500, 780, 465);
    waitForDraft(0, {std::nullopt, 2, std::nullopt});
    desktop.press("Return");
    for (const int mark : {3, 1, 2}) {
        desktop.press(keyOfMark.at(mark) + " End");
    }
    desktop.press("Up");
    continueTo("Thank you");
    EXPECT_THAT(countedScores(),
                UnorderedElementsAre("item1 codec2 1", "item1 codec1 2", "item1 reference 3"));
}

} // namespace auricle::test
