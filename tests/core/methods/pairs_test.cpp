#include "core/stats/analysis.h"
#include "tests/support/checks.h"
#include "tests/support/panels.h"

namespace auricle::test {
namespace {

/// Each row is one listener's b - a, c - a and c - b, with the first of each on the right.
PartAnalysis analyzedPairs(const std::vector<std::array<double, 3>>& rows, std::size_t pairs) {
    const std::array<std::pair<const char*, const char*>, 3> names{
        {{"b", "a"}, {"c", "a"}, {"c", "b"}}};
    PartRatings part{.method = methods::paired(),
                     .scale = methods::paired()->scale.standard,
                     .conditions = {"a", "b", "c"}};
    for (std::size_t listener = 0; listener < rows.size(); ++listener) {
        for (std::size_t pair = 0; pair < pairs; ++pair) {
            part.ratings.push_back(
                {.listener = fmt::format("L{}", listener),
                 .item = "i",
                 .condition = names.at(pair).first,
                 .score = rows[listener].at(pair),
                 .context = std::make_shared<RatingContext>(RatingContext{.position = 2}),
                 .versus = names.at(pair).second});
        }
    }
    return analyzeRatings({.parts = {part}}, {.correction = Correction::Holm, .resampling = {100}},
                          {})
        .parts.at(0);
}

} // namespace

TEST(PairedComparison, AllPairsGiveTestsAndScaleValues) {
    const PartAnalysis part = analyzedPairs({{1, 3, 1}, {2, 2, -1}, {3, 1, 0}}, 3);
    ASSERT_THAT(part.source.conditions, testing::ElementsAre("b vs a", "c vs a", "c vs b"));
    // 1, 2, 3 has t = 2√3 on 2 degrees of freedom, so p = 1 - t / √(t² + 2). Holm triples it.
    EXPECT_NEAR(*part.conditions[0].description.noPreferenceP, 3 * (1 - std::sqrt(12.0 / 14)),
                1e-12);
    EXPECT_EQ(part.conditions[2].description.noPreferenceP, 1);
    // The mean pairs are 2, 2 and 0, so a has (-2 - 2) / 3 and the others 2 / 3.
    EXPECT_EQ(part.scaleValues.at(2).condition, "a");
    EXPECT_NEAR(*part.scaleValues[2].summary.mean, -4.0 / 3, 1e-12);
    EXPECT_NEAR(*part.scaleValues[0].summary.mean, 2.0 / 3, 1e-12);
    EXPECT_NEAR(*part.orderEffect->mean, 4.0 / 3, 1e-12);
    EXPECT_THAT(part.anova, testing::IsEmpty());
}

TEST(PairedComparison, AgainstABaselineTheConditionsAreComparedToo) {
    const PartAnalysis part = analyzedPairs({{1, 3, 0}, {2, 2, 0}, {0, 2, 0}}, 2);
    EXPECT_EQ(part.source.baseline, "a");
    EXPECT_THAT(part.source.conditions, testing::ElementsAre("b", "c"));
    EXPECT_NEAR(*part.contrasts.at(0).difference.mean, -4.0 / 3, 1e-12);
    EXPECT_THAT(part.scaleValues, testing::IsEmpty());
}

} // namespace auricle::test
