#include "core/stats/analysis.h"
#include "tests/support/checks.h"
#include "tests/support/panels.h"

namespace auricle::test {
namespace {

constexpr PanelSpreads kUsualSpreads{7, 5, 4, 3, 3, 6};

MixedFit fitOfAll(const StudyRatings& ratings) {
    const Panel panel(ratings.parts[0]);
    return fitMixedModel(panel, std::vector(panel.conditions().size(), true), {});
}

} // namespace

/// With 1000 panels, a true rate of 95 % stays within 93 to 97 % but once in 300 times.
TEST(MixedModel, ItsIntervalsCoverTheTruthWherePooledOnesDoNot) {
    constexpr int kPanels = 1000;
    for (const double missingShare : {0.0, 0.2}) {
        std::map<std::string, int> covered;
        for (int seed = 0; seed < kPanels; ++seed) {
            const StudyRatings ratings =
                simulatedPanel(20, 10, {60, 60}, kUsualSpreads, missingShare, seed);
            const PartAnalysis part =
                analyzeRatings(ratings, {.resampling = {0}}, {.threads = 1}).parts.at(0);
            const MixedModel model = part.mixed.value_or(MixedModel());
            covered["mean"] += model.means.at(0).estimate.interval(0.95).contains(60) ? 1 : 0;
            covered["difference"] += model.pairs.at(0).estimate.p() >= 0.05 ? 1 : 0;
            covered["pooled"] +=
                part.conditions[0].description.summary.interval.value_or(Interval()).contains(60)
                    ? 1
                    : 0;
            covered["paired"] += part.contrasts.at(0).significant ? 0 : 1;
        }
        std::cout << missingShare << " missing: " << testing::PrintToString(covered) << '\n';
        EXPECT_NEAR(covered["mean"], 950, 20);
        EXPECT_NEAR(covered["difference"], 950, 20);
        EXPECT_LT(covered["pooled"], 700);
        EXPECT_LT(covered["paired"], 920);
    }
}

TEST(MixedModel, ConvergesOnSmallSparseAndFlatPanels) {
    for (int seed = 0; seed < 400; ++seed) {
        const PanelSpreads spreads =
            seed % 2 == 0 ? kUsualSpreads : PanelSpreads{0, 20, 0, 0, 0, 1};
        const MixedFit fit = fitOfAll(simulatedPanel(4 + seed % 5, 3 + seed % 3, {50, 60, 70},
                                                     spreads, 0.05 * (seed % 4), seed));
        ASSERT_EQ(fit.whyNot, "") << seed;
        for (const MarginalDifference& pair : fit.model.value_or(MixedModel()).pairs) {
            ASSERT_TRUE(std::isfinite(pair.estimate.interval(0.95).high + pair.estimate.p()))
                << seed;
        }
    }
}

TEST(MixedModel, OnOneItemItIsThePairedTest) {
    const PartAnalysis part =
        analyzeRatings(simulatedPanel(12, 1, {60, 64}, {9, 0, 0, 0, 0, 3}, 0, 1),
                       {.resampling = {0}}, {})
            .parts.at(0);
    const MixedModel model = part.mixed.value_or(MixedModel());
    EXPECT_THAT(model.variances, testing::ElementsAre(testing::Key(RandomTerm::Listener),
                                                      testing::Key(RandomTerm::Residual)));
    EXPECT_NEAR(model.pairs.at(0).estimate.df, 11, 1e-3);
    EXPECT_NEAR(model.pairs.at(0).estimate.p(), part.contrasts.at(0).p, 1e-5);
}

TEST(MixedModel, SaysWhyThereIsNone) {
    EXPECT_THAT(fitOfAll(simulatedPanel(1, 5, {1, 2}, kUsualSpreads, 0, 1)).whyNot,
                mentions("too few"));
    for (const double missingShare : {0.0, 0.1}) {
        for (const double listenerSd : {0.0, 5.0}) {
            EXPECT_THAT(
                fitOfAll(simulatedPanel(6, 5, {1, 2}, {listenerSd}, missingShare, 1)).whyNot,
                mentions("no error"));
        }
    }
}

} // namespace auricle::test
