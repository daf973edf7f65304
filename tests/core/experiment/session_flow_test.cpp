#include "core/experiment/session_flow.h"
#include "core/experiment/trial_order.h"
#include "tests/support/panels.h"

#include <gmock/gmock.h>

namespace auricle::test {

class Flow : public testing::Test {
protected:
    static SessionFlow begun(const Study& study) {
        SessionFlow flow({study});
        flow.adopt(drawTrials(study, 1), {});
        return flow;
    }

    /// Answers each page at once. A trial takes so many minutes, and its grades stay empty.
    std::vector<SessionPage> pagesOf(SessionFlow& flow, int minutes = 1) {
        std::vector<SessionPage> pages;
        while (pages.emplace_back(flow.page()) != SessionPage::Thanks && pages.size() < 100) {
            if (pages.back() == SessionPage::Trial) {
                flow.completeTrial(now += std::chrono::minutes(minutes));
            } else if (pages.back() == SessionPage::Rest) {
                flow.endRest(now += std::chrono::hours(1));
            } else if (pages.back() == SessionPage::Instructions) {
                flow.leaveInstructions();
            } else {
                flow.answerQuestionnaire();
            }
        }
        return pages;
    }

    SessionFlow::Time now;
    Study plain = numberedStudy({.training = false}, 2, 3);
};

TEST_F(Flow, ConsentComesBeforeEnrolmentAndQuestionsLast) {
    SessionFlow flow({plain, true, true});
    EXPECT_EQ(flow.page(), SessionPage::Consent);
    SessionFlow refusing = flow;
    refusing.answerConsent(false);
    EXPECT_EQ(refusing.page(), SessionPage::Farewell);
    flow.answerConsent(true);
    EXPECT_EQ(flow.page(), SessionPage::Enrolment);
    flow.adopt(drawTrials(plain, 1), now);
    EXPECT_THAT(pagesOf(flow), testing::ElementsAre(SessionPage::Instructions, SessionPage::Trial,
                                                    SessionPage::Trial, SessionPage::Questionnaire,
                                                    SessionPage::Thanks));
}

TEST_F(Flow, EachPartHasItsInstructions) {
    plain.parts.push_back(plain.parts[0]);
    SessionFlow flow = begun(plain);
    EXPECT_EQ(std::ranges::count(pagesOf(flow), SessionPage::Instructions), 2);
    EXPECT_THAT(flow.progress(), testing::FieldsAre(4, 4));
}

TEST_F(Flow, ARestComesAfterTwentyMinutesButNeitherInFamiliarisationNorAtTheEnd) {
    // Two excerpts to get to know, one trial for practice and two that count, of 20 minutes each.
    SessionFlow flow = begun(numberedStudy({}, 2, 3));
    const SessionPage trial = SessionPage::Trial;
    EXPECT_THAT(pagesOf(flow, 20),
                testing::ElementsAre(SessionPage::Instructions, trial, trial, trial,
                                     SessionPage::Rest, trial, SessionPage::Rest, trial,
                                     SessionPage::Thanks));
    plain.restAfter = {};
    SessionFlow restless = begun(plain);
    EXPECT_THAT(pagesOf(restless, 60), testing::Not(testing::Contains(SessionPage::Rest)));
}

TEST_F(Flow, ResumesAtTheFirstOpenTrialAndTheLastLevel) {
    std::vector trials = drawTrials(plain, 1);
    trials[0].completed = true;
    trials[0].answer.playback = {.rateHz = 48'000, .trimDb = Decibels(-3)};
    SessionFlow flow({plain});
    flow.adopt(trials, now);
    EXPECT_EQ(flow.page(), SessionPage::Instructions);
    EXPECT_THAT(flow.number(), testing::FieldsAre(2, 2));
    EXPECT_EQ(flow.trimDb().value(), -3);
}

TEST_F(Flow, FailingToQualifyEndsASessionButNotARehearsal) {
    plain.parts.push_back(plain.parts[0]);
    plain.parts[0].settings.passPercent = 50;
    SessionFlow real = begun(plain);
    SessionFlow rehearsal = real;
    rehearsal.rehearse();
    EXPECT_EQ(std::ranges::count(pagesOf(real), SessionPage::Trial), 2);
    EXPECT_EQ(std::ranges::count(pagesOf(rehearsal), SessionPage::Trial), 4);
}

TEST_F(Flow, TheSetupInterruptsUntilTheLastGradeIsSaved) {
    SessionFlow flow = begun(plain);
    flow.leaveInstructions();
    flow.enterSetup();
    flow.completeTrial(now);
    EXPECT_EQ(flow.page(), SessionPage::Setup);
    flow.leaveSetup();
    EXPECT_EQ(flow.page(), SessionPage::Trial);
    flow.enterSetup();
    flow.completeTrial(now);
    EXPECT_EQ(flow.page(), SessionPage::Thanks);
}

TEST_F(Flow, TheLevelIsFixedOnceATrialHasPlayed) {
    SessionFlow flow = begun(plain);
    EXPECT_FALSE(flow.stepTrim(1, true));
    for (int step = 0; step < 9; ++step) {
        flow.stepTrim(-1, false);
    }
    EXPECT_EQ(flow.trimDb().value(), -4);
    flow.trial()->answer.referenceListened = Seconds(1);
    EXPECT_FALSE(flow.allowsTrim(1, false));
    EXPECT_TRUE(begun(numberedStudy({}, 2, 3)).allowsTrim(1, true)) << "except in familiarisation";
}

} // namespace auricle::test
