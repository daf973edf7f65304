#include "core/experiment/trial_order.h"
#include "tests/support/panels.h"

#include <gmock/gmock.h>

#include <map>
#include <set>

namespace auricle::test {
namespace {

std::multiset<StimulusId> hiddenIn(const std::vector<Trial>& trials, Stage stage) {
    std::multiset<StimulusId> ids;
    for (const Trial& trial : trials) {
        if (trial.stage == stage) {
            ids.insert(trial.hidden.begin(), trial.hidden.end());
        }
    }
    return ids;
}

std::multiset<StimulusId> stimulusIds(std::initializer_list<int> numbers) {
    std::multiset<StimulusId> ids;
    for (const int number : numbers) {
        ids.insert(StimulusId{number});
    }
    return ids;
}

} // namespace

TEST(TrialOrder, FollowsFromTheSeedAlone) {
    const Study study = numberedStudy({.method = methods::mushra(), .training = true}, 6, 6);
    EXPECT_EQ(drawTrials(study, 1), drawTrials(study, 1));
    EXPECT_NE(drawTrials(study, deriveSeed(1, "l01")), drawTrials(study, deriveSeed(1, "l02")));
}

TEST(TrialOrder, MushraHidesEveryStimulusOnce) {
    const auto trials =
        drawTrials(numberedStudy({.method = methods::mushra(), .training = false}, 2, 3), 1);
    EXPECT_EQ(trials.size(), 2U);
    EXPECT_EQ(hiddenIn(trials, Stage::Test), stimulusIds({0, 1, 2, 100, 101, 102}));
}

TEST(TrialOrder, Bs1116PairsEachConditionWithItsReference) {
    const auto trials =
        drawTrials(numberedStudy({.method = methods::bs1116(), .training = false}, 2, 3), 1);
    EXPECT_EQ(hiddenIn(trials, Stage::Test), stimulusIds({0, 1, 0, 2, 100, 101, 100, 102}));
    for (const Trial& trial : trials) {
        EXPECT_THAT(trial.hidden,
                    testing::AllOf(testing::SizeIs(2), testing::Contains(trial.reference)));
    }
}

TEST(TrialOrder, TrainingPlaysAllMaterialAndThenOnePracticeTrial) {
    const auto trials =
        drawTrials(numberedStudy({.method = methods::mushr(), .training = true}, 2, 3), 1);
    ASSERT_EQ(trials.size(), 5U);
    EXPECT_EQ(hiddenIn(trials, Stage::Familiarisation), stimulusIds({1, 2, 101, 102}));
    EXPECT_EQ(trials[2].stage, Stage::Practice);
    EXPECT_THAT(numberOf(trials, 1), testing::FieldsAre(2, 2));
    EXPECT_THAT(numberOf(trials, 3), testing::FieldsAre(1, 2));
}

TEST(TrialOrder, NoPageHasMoreSignalsThanTheLimit) {
    const auto trials =
        drawTrials(numberedStudy({.method = methods::bs1116(), .training = true}, 1, 31), 1);
    EXPECT_EQ(hiddenIn(trials, Stage::Familiarisation).size(), 30U);
    for (const Trial& trial : trials) {
        EXPECT_LE(trial.hidden.size(), 26U);
    }
}

TEST(TrialOrder, AllOrdersAndPositionsAreEquallyLikely) {
    // Two items in two orders, each with two signals in two orders, make 8 sessions.
    const Study study = numberedStudy({.method = methods::mushr(), .training = false}, 2, 2);
    std::map<std::vector<StimulusId>, int> counts;
    for (int listener = 0; listener < 4000; ++listener) {
        const auto trials = drawTrials(study, deriveSeed(7, std::to_string(listener)));
        ++counts[{trials[0].hidden[0], trials[1].hidden[0]}];
    }
    ASSERT_EQ(counts.size(), 8U);
    double chiSquared = 0;
    for (const auto& [session, count] : counts) {
        chiSquared += std::pow(count - 500, 2) / 500;
    }
    EXPECT_LT(chiSquared, 24.32) << "the 0.1 % point with 7 degrees of freedom";
}

} // namespace auricle::test
