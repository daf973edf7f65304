#include "core/experiment/trial_order.h"
#include "core/methods/category/category.h"
#include "core/methods/preference/preference.h"
#include "tests/support/panels.h"

#include <gmock/gmock.h>
#include <map>
#include <set>

namespace auricle::test {
namespace {

/// How often each set of signals is tested by the first `listeners` of the panel.
std::map<std::set<StimulusId>, int> votesOf(const Study& study, int listeners) {
    std::map<std::set<StimulusId>, int> votes;
    for (int place = 0; place < listeners; ++place) {
        for (const Trial& trial : drawTrials(study, 1000 + place, place)) {
            if (trial.stage == Stage::Test) {
                ++votes[{trial.hidden.begin(), trial.hidden.end()}];
            }
        }
    }
    return votes;
}

auto eachOf(std::size_t count, int votes) {
    return testing::AllOf(testing::SizeIs(count), testing::Each(testing::Pair(testing::_, votes)));
}

} // namespace

TEST(TrialShares, EachItemOnceIsALatinSquare) {
    const Study study = numberedStudy({.method = methods::acr(), .eachItemOnce = true}, 50, 40);
    EXPECT_THAT(votesOf(study, 40), eachOf(2000, 1));
    std::set<StimulusId> items;
    std::map<std::int64_t, int> conditions;
    for (const Trial& trial : drawTrials(study, 1, 7)) {
        if (trial.stage == Stage::Test) {
            EXPECT_TRUE(items.insert(trial.reference).second);
            EXPECT_LE(++conditions[static_cast<std::int64_t>(trial.hidden.at(0)) % 100], 2);
        }
    }
    EXPECT_EQ(items.size(), 50);
    EXPECT_EQ(conditions.size(), 40);
}

TEST(TrialShares, AShareSpreadsTheVotesEvenly) {
    EXPECT_THAT(
        votesOf(numberedStudy({.method = methods::acr(), .trialsPerListener = 10}, 6, 4), 12),
        eachOf(24, 5));
    EXPECT_THAT(
        votesOf(numberedStudy(
                    {.method = methods::acr(), .trialsPerListener = 4, .eachItemOnce = true}, 6, 4),
                12),
        eachOf(24, 2));
    EXPECT_THAT(
        votesOf(numberedStudy({.method = methods::preference(), .trialsPerListener = 5}, 3, 4), 18),
        eachOf(18, 5));
}

TEST(TrialShares, AttributesTakeTurnsAndOverallQualityComesLast) {
    const Study study = numberedStudy({.method = methods::p835(), .training = false}, 1, 1);
    const auto orderAt = [&](std::size_t place) {
        std::vector<std::string> order;
        std::ranges::transform(drawTrials(study, 1, place), std::back_inserter(order),
                               &Trial::attribute);
        return order;
    };
    EXPECT_THAT(orderAt(0), testing::ElementsAre("sig", "bak", "ovrl"));
    EXPECT_THAT(orderAt(1), testing::ElementsAre("bak", "sig", "ovrl"));
}

TEST(Attributes, KeepTheirLabelsWhenTheirRangeIsRestated) {
    const PartSettings settings{.method = methods::p835(),
                                .attributes = {{"bak", {}, {Scale{1, 5, 0}}}}};
    EXPECT_EQ(settings.forAttribute("bak").grading().labelAt(1), "Very intrusive");
}

} // namespace auricle::test
