#include "core/experiment/answer.h"
#include "core/experiment/design.h"
#include "core/methods/ranking/ranking.h"
#include "core/stats/analysis.h"
#include "db/formats/tables/table_reader.h"

#include <gmock/gmock.h>

namespace auricle::test {

using testing::ElementsAre;

TEST(Ranking, APlacedSignalPushesOthersTowardsTheNearestFreePlace) {
    const TrialScreen screen = PartSettings{.method = methods::ranking()}.screen();
    Answer answer{std::vector<SignalAnswer>(4)};
    const auto place = [&](std::size_t index, double rank) {
        giveGrade(answer, screen, index, rank);
        std::vector<double> ranks;
        ranks.reserve(answer.hidden.size());
        for (const SignalAnswer& signal : answer.hidden) {
            ranks.push_back(signal.grade.value_or(0));
        }
        return ranks;
    };
    EXPECT_THAT(place(0, improvedGrade(answer, screen, 0, -1)), ElementsAre(4, 0, 0, 0));
    EXPECT_THAT(place(1, 4), ElementsAre(3, 4, 0, 0));
    EXPECT_THAT(place(2, improvedGrade(answer, screen, 2, 1)), ElementsAre(3, 4, 1, 0));
    EXPECT_THAT(place(3, 1), ElementsAre(3, 4, 2, 1));
    EXPECT_THAT(place(1, improvedGrade(answer, screen, 1, 1)), ElementsAre(4, 3, 2, 1));
    EXPECT_THAT(place(3, 4), ElementsAre(3, 2, 1, 4));
}

TEST(Ranking, MeanRanksAndFriedmansTestFollowTheTextbookFormula) {
    const StudyRatings table =
        parseRatingTable("listener,condition,rank\nL1,a,1\nL1,b,2\nL1,c,3\nL2,a,1\nL2,b,3\nL2,c,"
                         "2\nL3,a,1\nL3,b,2\nL3,c,3\nL4,a,2\nL4,b,1\nL4,c,3\n",
                         "t.csv", {});
    const PartAnalysis part = analyzeRatings(table, {.resampling = {100}}, {}).parts.at(0);
    EXPECT_EQ(part.source.method, methods::ranking());
    EXPECT_EQ(part.conditions.at(0).description.summary.mean, 1.25);
    EXPECT_THAT(part.anova, testing::IsEmpty());
    // The rank sums are 5, 8 and 11.
    const double chiSquared = 12.0 / (4 * 3 * 4) * (25 + 64 + 121) - 3 * 4 * 4;
    EXPECT_NEAR(part.friedman.value().chiSquared, chiSquared, 1e-12);
    EXPECT_NEAR(part.friedman->p, std::exp(-chiSquared / 2), 1e-12);
    EXPECT_NEAR(part.friedman->concordance, chiSquared / (4 * 2), 1e-12);
}

TEST(Ranking, TiesInATableGetTheirMeanRank) {
    const StudyRatings table = parseRatingTable(
        "listener,item,condition,rank\nL1,i,a,1\nL1,i,b,1\nL1,i,c,2\n", "t.csv", {});
    EXPECT_THAT(table.parts.at(0).ratings, ElementsAre(testing::Field(&Rating::score, 1.5),
                                                       testing::Field(&Rating::score, 1.5),
                                                       testing::Field(&Rating::score, 3)));
    EXPECT_THAT(table.warnings, ElementsAre(testing::HasSubstr("turned into ranks")));
}

} // namespace auricle::test
