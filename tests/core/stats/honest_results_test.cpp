#include "core/experiment/departures.h"
#include "core/methods/category/category.h"
#include "core/report/findings.h"
#include "core/report/result_tables.h"
#include "core/stats/distributions.h"
#include "tests/support/checks.h"
#include "tests/support/panels.h"

namespace auricle::test {
namespace {

Analysis analysed(const StudyRatings& ratings, AnalysisOptions options = {}) {
    options.resampling.resamples = 100;
    return analyzeRatings(ratings, options, {});
}

StudyRatings opinions(const ScoreSource& vote) {
    return makePanel(methods::acr(), 6, 20, {"a", "b"}, vote);
}

} // namespace

TEST(HonestResults, NoTestComparesConditionsAcrossDifferentItems) {
    // The conditions are equal, but each was heard on items of its own.
    const Analysis analysis = analysed(
        makePanel(methods::mushr(), 8, 4, {"a", "b"}, [](int listener, int item, int condition) {
            return item / 2 == condition ? std::optional(20.0 * item + (listener * 7 + item) % 5)
                                         : std::nullopt;
        }));
    const PartAnalysis& part = analysis.parts[0];
    EXPECT_THAT(part.contrasts, testing::IsEmpty());
    EXPECT_THAT(part.anova, testing::IsEmpty());
    EXPECT_FALSE(part.friedman);
    EXPECT_THAT(part.notes, testing::Contains(mentions("both conditions on one item")));
    EXPECT_GT(part.mixed.value_or(MixedModel()).pairs.at(0).estimate.p(), 0.05);
}

TEST(HonestResults, TheAnovaPrintsTheStatisticOfItsP) {
    const Analysis analysis = analysed(noisyPanel(40, 2, mushraConditions(4)));
    const FTest test = analysis.parts[0].anova.at(0).chosenTest().value_or(FTest());
    EXPECT_EQ(test.errorDf, 37);
    EXPECT_EQ(test.p, fisherTail(test.f, 3, 37));
    EXPECT_THAT(anovaTable(analysis.parts[0]).rows.at(1),
                testing::IsSupersetOf<std::string>(
                    {"multivariate", fmt::format("{:.2f}", test.f), "3, 37"}));
}

TEST(HonestResults, AManualExclusionHoldsWhenTheRulesLeaveNobody) {
    StudyRatings ratings = makePanel(methods::mushr(), 3, 2, {"reference", "x"},
                                     [](int listener, int, int) { return 10.0 + 30 * listener; });
    ratings.parts[0].overrulings = {{"L3", true, "Had a cold"}};
    const PartAnalysis part = analysed(ratings).parts[0];
    EXPECT_TRUE(part.screening.leftNobody);
    EXPECT_EQ(part.conditions[1].description.summary.mean, 25);

    ratings.parts[0].overrulings = {{"L1", true, "a"}, {"L2", true, "b"}, {"L3", true, "c"}};
    EXPECT_THAT(analysed(ratings).parts[0].cells, testing::IsEmpty());
    EXPECT_THAT(analysed(ratings).parts[0].notes,
                testing::ElementsAre(mentions("excluded every listener")));
}

TEST(HonestResults, APanelThatIsTooSmallHasNoLetters) {
    for (const auto& [listeners, test, hasLetters] : {std::tuple(2, ContrastTest::PairedT, false),
                                                      {5, ContrastTest::PairedPermutation, false},
                                                      {8, ContrastTest::PairedT, true}}) {
        const PartAnalysis part =
            analysed(noisyPanel(listeners, 6, mushraConditions(5)), {.contrastTest = test})
                .parts[0];
        EXPECT_EQ(part.conditions[0].letters.empty(), !hasLetters) << listeners;
        EXPECT_EQ(testing::Value(part.notes, testing::Contains(mentions("too small"))),
                  !hasLetters);
    }
}

TEST(HonestResults, AbxNeedsFiveTrialsOfEachCondition) {
    for (const int items : {4, 5}) {
        const PartRatings part =
            makePanel(methods::abx(), 9, items, {"c1", "c2"}, [](int, int, int) {
                return 1;
            }).parts[0];
        const StudyPart material = numberedStudy({.method = methods::abx()}, items, 3).parts[0];
        for (const StudyPart* known : {&material, static_cast<const StudyPart*>(nullptr)}) {
            EXPECT_EQ(std::ranges::count(findDepartures(part, known, 9), "trials", &Finding::kind),
                      items == 4 ? 1 : 0);
        }
    }
}

TEST(HonestResults, AbxNearGuessingGivesALimitAndClaimsNoSameness) {
    const Analysis analysis = analysed(
        makePanel(methods::abx(), 10, 10, {"x"}, [](int, int item, int) { return item % 2; }),
        {.margin = 0.1});
    const Detectability row = analysis.parts[0].detectability.at(0);
    // The limit is the share at which 50 or fewer of 100 have a chance of 5 %.
    EXPECT_NEAR(1 - binomialTail(51, 100, row.upperLimit), 0.05, 1e-9);
    EXPECT_EQ(row.dPrime, 0);
    EXPECT_EQ(row.isWithinMargin, true);
    EXPECT_THAT(describeFindings(analysis.parts[0], analysis),
                mentions("at most 59 % right", "may still exist", "below 60 %"));
}

TEST(ScreeningByP808, ExcludesAListenerWhoseVotesDoNotVary) {
    const StudyRatings ratings = opinions([](int listener, int item, int condition) {
        return listener == 0 ? 3 + (item == 0 ? condition : 0) : 1 + item % 3 + 2 * condition;
    });
    const Screening screening = analysed(ratings).parts[0].screening;
    EXPECT_THAT(screening.leftOut(), testing::ElementsAre(true, false, false, false, false, false));
    EXPECT_NEAR(screening.listeners[0].voteVariance.value_or(0), 1.0 / 40, 1e-9);
    EXPECT_EQ(analysed(ratings, {.screening = {.leastVariance = 0}}).parts[0].screening.keptCount(),
              6U);
}

TEST(ScreeningByP808, DropsOutliersAndDissentersOnlyWhenAsked) {
    const StudyRatings slip = opinions([](int listener, int item, int condition) {
        return listener + item + condition == 0 ? 5 : 1 + item % 2 + 2 * condition;
    });
    EXPECT_EQ(analysed(slip).parts[0].conditions[0].description.summary.n, 120U);
    const PartAnalysis without = analysed(slip, {.screening = {.dropsOutliers = true}}).parts[0];
    EXPECT_EQ(without.conditions[0].description.summary.n, 119U);
    EXPECT_THAT(without.notes, testing::Contains(mentions("1 of 240")));

    const StudyRatings reversed = opinions([](int listener, int item, int condition) {
        return 1 + item % 2 + 3 * (listener == 5 ? 1 - condition : condition);
    });
    EXPECT_EQ(analysed(reversed).parts[0].screening.keptCount(), 6U);
    EXPECT_THAT(
        analysed(reversed, {.screening = {.leastAgreement = 0.75}}).parts[0].screening.leftOut(),
        testing::ElementsAre(false, false, false, false, false, true));
}

} // namespace auricle::test
