#include "core/experiment/departures.h"
#include "core/experiment/qualification.h"
#include "core/experiment/trial_order.h"
#include "tests/support/checks.h"
#include "tests/support/panels.h"

#include <rapidcheck/gtest.h>

#include <numeric>

namespace auricle::test {
namespace {

/// Answers every trial of the first part, `right` of them rightly.
std::vector<Trial> abxSession(const Study& study, int right) {
    std::vector<Trial> trials = drawTrials(study, 1);
    for (Trial& trial : trials) {
        const std::size_t truth = trial.hidden[0] == trial.unknown ? 0 : 1;
        giveGrade(trial.answer, study.parts[0].settings.screen(), truth, right-- > 0 ? 1 : 0);
        trial.completed = true;
    }
    return trials;
}

} // namespace

TEST(Design, WilliamsRowsBalancePlacesAndNeighbours) {
    for (std::size_t count = 2; count <= 9; ++count) {
        const std::size_t rows = count % 2 == 0 ? count : 2 * count;
        std::map<std::pair<std::size_t, std::size_t>, std::size_t> atPlace;
        std::map<std::pair<std::size_t, std::size_t>, std::size_t> after;
        for (std::size_t row = 0; row < rows; ++row) {
            const std::vector<std::size_t> order = williamsRow(count, row);
            for (std::size_t place = 0; place < count; ++place) {
                ++atPlace[{order[place], place}];
                if (place > 0) {
                    ++after[{order[place - 1], order[place]}];
                }
            }
        }
        EXPECT_EQ(atPlace.size(), count * count);
        EXPECT_EQ(after.size(), count * (count - 1));
        EXPECT_THAT(atPlace, testing::Each(testing::Pair(testing::_, rows / count)));
        EXPECT_THAT(after, testing::Each(testing::Pair(testing::_, rows / count)));
    }
}

TEST(Design, NumberedListenersGetTheirOwnRowInAnyBooth) {
    EXPECT_EQ(placeInPanel("L07", 0), 6U);
    EXPECT_EQ(placeInPanel("Kim", 3), 3U);
    const Study study = numberedStudy(
        {.method = methods::mushr(), .training = false, .order = TrialOrder::Balanced}, 4, 2);
    std::set<StimulusId> openers;
    for (std::size_t place = 0; place < 4; ++place) {
        openers.insert(drawTrials(study, static_cast<Seed>(place), place).front().reference);
    }
    EXPECT_EQ(openers.size(), 4U);
}

TEST(Design, EachPairComesEquallyOftenInEitherOrder) {
    const Study study = numberedStudy({.method = methods::paired(), .training = false}, 3, 4);
    std::map<std::vector<StimulusId>, int> counts;
    for (std::size_t place = 0; place < 2; ++place) {
        for (const Trial& trial : drawTrials(study, 5, place)) {
            ++counts[trial.hidden];
        }
    }
    EXPECT_EQ(counts.size(), 3U * 4 * 3);
    EXPECT_THAT(counts, testing::Each(testing::Pair(testing::_, 1)));
}

TEST(Design, ABaselineIsInEveryPair) {
    const auto trials = drawTrials(
        numberedStudy({.method = methods::paired(), .training = false, .baseline = "c2"}, 1, 4), 1);
    EXPECT_THAT(trials, testing::AllOf(testing::SizeIs(3),
                                       testing::Each(testing::Field(
                                           &Trial::hidden, testing::Contains(StimulusId{2})))));
}

TEST(Design, XIsEitherSignalInEitherPlaceEquallyOften) {
    std::map<std::pair<bool, bool>, int> counts;
    for (const Trial& trial : drawTrials(
             numberedStudy({.method = methods::abx(), .training = false, .repeats = 100}, 20, 2),
             3)) {
        ++counts[{trial.unknown == trial.reference, trial.unknown == trial.hidden[0]}];
    }
    double chiSquared = 0;
    for (const auto& [kind, count] : counts) {
        chiSquared += std::pow(count - 500, 2) / 500;
    }
    EXPECT_EQ(counts.size(), 4U);
    EXPECT_LT(chiSquared, 16.27) << "the 0.1 % point with 3 degrees of freedom";
}

RC_GTEST_PROP(Design, EveryChosenTrialComesOnceInEachPass, (std::uint32_t seed)) {
    const auto within = [](int low, int high) {
        return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
    };
    const int method = within(0, 4);
    const PartSettings settings{.method =
                                    std::array{methods::mushra(), methods::mushr(),
                                               methods::bs1116(), methods::abx(), methods::paired()}
                                        .at(method),
                                .training = within(0, 1) == 1,
                                .order = static_cast<TrialOrder>(within(0, 2)),
                                .repeats = within(1, 3),
                                .trialsPerListener = within(0, 8)};
    const int items = within(1, 5);
    const int versions = within(2, 5);
    const std::array perItem{1, 1, versions - 1, versions - 1, versions * (versions - 1) / 2};
    const int distinct = items * perItem.at(method);
    const int chosen =
        settings.trialsPerListener == 0 ? distinct : std::min(distinct, settings.trialsPerListener);

    const Study study = numberedStudy(settings, items, versions);
    std::map<std::set<StimulusId>, std::vector<int>> passes;
    std::size_t count = 0;
    for (const Trial& trial : drawTrials(study, seed, seed % 50)) {
        if (trial.stage == Stage::Test) {
            passes[{trial.hidden.begin(), trial.hidden.end()}].push_back(trial.repeat);
            ++count;
        }
    }
    std::vector<int> everyPass(settings.repeats);
    std::iota(everyPass.begin(), everyPass.end(), 1);
    RC_ASSERT(std::ssize(passes) == chosen);
    RC_ASSERT(count == study.parts[0].trialCount());
    RC_ASSERT(
        std::ranges::all_of(passes, [&](const auto& entry) { return entry.second == everyPass; }));
}

TEST(Design, OwnLabelsSetThePairedScale) {
    const PartSettings forcedChoice{
        .method = methods::paired(),
        .ownScale = {.labels = {"much more", "more", "less", "much less"}}};
    const Scale scale = forcedChoice.scale();
    EXPECT_EQ(scale, (Scale{-1.5, 1.5, 0}));
    EXPECT_EQ(scale.nudged(std::nullopt, 1), 0.5);
    EXPECT_EQ(scale.nudged(std::nullopt, -0.3), -0.5);
    EXPECT_EQ(scale.nudged(0.5, 1), 1.5);
    EXPECT_EQ(forcedChoice.grading().valueOfLabel(2), -0.5);
    EXPECT_EQ(PartSettings().grading().valueOfLabel(0), 90) << "Excellent names the top fifth";
}

TEST(Qualification, ExactlyThePassMarkPasses) {
    const Study study = numberedStudy(
        {.method = methods::abx(), .training = false, .repeats = 10, .passPercent = 80}, 1, 2);
    EXPECT_THAT(qualificationOf(study, abxSession(study, 8)),
                testing::FieldsAre(Admission::Passed, 8, 10));
    std::vector<Trial> trials = abxSession(study, 7);
    EXPECT_EQ(qualificationOf(study, trials).admission, Admission::Failed);
    trials.back().completed = false;
    EXPECT_EQ(qualificationOf(study, trials).admission, Admission::Pending);
}

TEST(Qualification, ATrainingRoundNeedsTheHiddenReferenceFound) {
    const Study study =
        numberedStudy({.method = methods::mushr(), .training = false, .passPercent = 100}, 1, 2);
    const auto admissionFor = [&](double referenceGrade, double otherGrade) {
        std::vector<Trial> trials = drawTrials(study, 1);
        for (std::size_t index = 0; index < 2; ++index) {
            trials[0].answer.hidden[index].grade =
                trials[0].hidden[index] == trials[0].reference ? referenceGrade : otherGrade;
        }
        trials[0].completed = true;
        return qualificationOf(study, trials).admission;
    };
    EXPECT_EQ(admissionFor(100, 60), Admission::Passed);
    EXPECT_EQ(admissionFor(89, 100), Admission::Failed);
    EXPECT_EQ(admissionFor(100, 100), Admission::Failed);
}

TEST(Design, TheDurationCountsEachSignalTwice) {
    // Five signals of 10 s heard twice and four grades, for three trials.
    EXPECT_DOUBLE_EQ(
        estimateDuration(
            numberedStudy({.method = methods::mushr(), .training = false}, 3, 4).parts[0])
            .count(),
        3 * (100 + 20));
}

} // namespace auricle::test
