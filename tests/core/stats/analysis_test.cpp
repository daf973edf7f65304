#include "core/report/compose.h"
#include "core/stats/analysis.h"
#include "tests/support/checks.h"
#include "tests/support/panels.h"

namespace auricle::test {
namespace {

PartAnalysis analyzedPart(const StudyRatings& study, AnalysisOptions options = {},
                          unsigned threads = 1) {
    options.resampling.resamples = 200;
    return analyzeRatings(study, options, {.threads = threads}).parts.at(0);
}

/// Every figure of the analysis that a report prints.
std::string allTables(const Analysis& analysis) {
    std::string text;
    for (const Document::Block& block : composeReport(analysis, nullptr, "").blocks) {
        if (const auto* table = std::get_if<Document::Table>(&block)) {
            text += testing::PrintToString(table->content.rows);
        } else if (const auto* paragraph = std::get_if<Document::Paragraph>(&block)) {
            text += paragraph->text;
        }
    }
    return text;
}

} // namespace

TEST(Analysis, WithTwoConditionsFIsThePairedTSquared) {
    // The differences 1, 2, 3, 6 have the mean 3 and the variance 14 / 3.
    const std::array differences{1, 2, 3, 6};
    const PartAnalysis part = analyzedPart(
        makePanel(methods::mushr(), 4, 1, {"a", "b"}, [&](int listener, int, int condition) {
            return 10 * listener + (condition == 0 ? differences.at(listener) : 0);
        }));
    const double t = 3 / std::sqrt(14.0 / 3 / 4);
    EXPECT_NEAR(*part.contrasts.at(0).difference.t(), t, 1e-12);
    ASSERT_EQ(part.anova.size(), 1U);
    EXPECT_NEAR(part.anova[0].tests->f, t * t, 1e-9);
    EXPECT_NEAR(part.anova[0].chosenTest()->p, *part.contrasts[0].pairedTP, 1e-9);
    EXPECT_NEAR(part.anova[0].tests->multivariate->f, t * t, 1e-9);
    EXPECT_DOUBLE_EQ(part.friedman->chiSquared, 4);
    EXPECT_EQ(part.contrasts[0].wilcoxon.exactP, 0.125);
}

TEST(Analysis, TheMultivariateTestTakesOverAsTheStandardSays) {
    // Independent noise is spherical, so only the size of the panel decides: K = 4 here.
    const auto usesMultivariate = [](int listeners) {
        const EffectTests tests =
            *analyzedPart(noisyPanel(listeners, 4, {"a", "b"})).anova.at(0).tests;
        return tests.usesMultivariate();
    };
    EXPECT_FALSE(usesMultivariate(33));
    EXPECT_TRUE(usesMultivariate(34));
}

TEST(Analysis, ADropOutLeavesTheAnovaButNotTheMeans) {
    StudyRatings study = noisyPanel(6, 3, {"a", "b"});
    study.parts[0].ratings.resize(6 * 3 * 2 - 2);
    const PartAnalysis part = analyzedPart(study);
    EXPECT_EQ(part.conditions[0].description.summary.n, 17U);
    EXPECT_EQ(part.anova.at(0).errorDf, 4);
    EXPECT_EQ(part.contrasts.at(0).difference.n, 6U);
    EXPECT_THAT(part.notes, testing::Contains(mentions("did not rate everything", "L6")));
}

TEST(Analysis, AContrastComparesLikeWithLike) {
    // "b" is 5 better wherever both were rated, but "a" alone also had an easy item.
    const PartAnalysis part = analyzedPart(
        makePanel(methods::mushr(), 3, 2, {"a", "b"}, [](int, int item, int condition) {
            const std::optional<double> onEasyItem =
                condition == 0 ? std::optional(90.0) : std::nullopt;
            return item == 0 ? 20 + 5 * condition : onEasyItem;
        }));
    EXPECT_EQ(part.contrasts.at(0).difference.mean, -5);
}

TEST(Analysis, RepeatsAreAveragedAndOutliersStayIn) {
    StudyRatings study = makePanel(methods::mushr(), 5, 1, {"a"}, [](int listener, int, int) {
        return listener == 4 ? 80 : 10 + listener;
    });
    study.parts[0].ratings.push_back(
        {.listener = "L5", .item = "i1", .condition = "a", .score = 100, .repeat = 2});
    const PartAnalysis part = analyzedPart(study);
    EXPECT_EQ(part.conditions[0].description.summary.n, 5U);
    EXPECT_DOUBLE_EQ(*part.conditions[0].description.summary.mean, (10 + 11 + 12 + 13 + 90) / 5.0);
    EXPECT_THAT(part.cells[0].outliers, testing::ElementsAre(testing::FieldsAre("L5", 90)));
}

TEST(Analysis, WithoutVarianceItSaysWhatCannotBeGiven) {
    const PartAnalysis part =
        analyzedPart(makePanel(methods::mushr(), 8, 2, {"a", "b"},
                               [](int, int, int condition) { return 0.1 + 70 * condition; }));
    EXPECT_FALSE(part.anova.at(0).tests);
    EXPECT_FALSE(part.contrasts.at(0).pairedTP);
    EXPECT_DOUBLE_EQ(part.contrasts[0].p, 2.0 / 256);
    EXPECT_NE(part.conditions[0].letters, part.conditions[1].letters);
    EXPECT_THAT(part.notes,
                testing::ElementsAre(mentions("hidden-reference rule"), mentions("no mixed model"),
                                     mentions("no F"), mentions("sign test")));
}

TEST(Analysis, AbxGetsTheExactBinomialTest) {
    const Description nineOfTen =
        analyzedPart(makePanel(methods::abx(), 10, 1, {"a"},
                               [](int listener, int, int) { return listener > 0 ? 1 : 0; }))
            .conditions.at(0)
            .description;
    EXPECT_DOUBLE_EQ(*nineOfTen.guessingP, 11.0 / 1024);
    // The upper Clopper-Pearson bound for one failure solves p^10 = 0.975.
    EXPECT_NEAR(nineOfTen.summary.interval->high, std::pow(0.975, 0.1), 1e-9);
}

TEST(Analysis, DoesNotDependOnTheOrderOfRatingsOrOnThreads) {
    StudyRatings study = noisyPanel(9, 3, mushraConditions(5));
    const AnalysisOptions options{.contrastTest = ContrastTest::Permutation, .resampling = {200}};
    const std::string before = allTables(analyzeRatings(study, options, {.threads = 1}));
    Random(1).shuffle(study.parts[0].ratings);
    EXPECT_EQ(allTables(analyzeRatings(study, options, {.threads = 3})), before);
}

TEST(Analysis, NoSmallOrRaggedPanelGivesANaN) {
    Random random(1);
    for (int round = 0; round < 1500; ++round) {
        const Method method =
            std::array{methods::mushra(), methods::bs1116(), methods::abx()}.at(round % 3);
        std::vector<std::string> conditions{"x", "reference", "anchor70", "y"};
        conditions.resize(1 + random.below(4));
        const std::size_t levels = 1 + random.below(method == methods::abx() ? 2 : 3);
        const std::size_t gapsInTen = random.below(3) * 3;
        const auto score = [&](int, int, int) {
            const double step =
                method == methods::bs1116()
                    ? -0.3
                    : method->scale.standard.top / std::max(static_cast<double>(levels) - 1, 1.0);
            return random.below(10) < gapsInTen
                       ? std::nullopt
                       : std::optional(step * static_cast<double>(random.below(levels)));
        };
        const StudyRatings study =
            makePanel(method, 1 + static_cast<int>(random.below(5)),
                      1 + static_cast<int>(random.below(3)), conditions, score);
        const std::string text = allTables(analyzeRatings(
            study, {.perListener = round % 2 == 0, .resampling = {20}}, {.threads = 1}));
        ASSERT_EQ(text.find("nan"), std::string::npos) << text;
        ASSERT_EQ(text.find("inf"), std::string::npos) << text;
    }
}

} // namespace auricle::test
