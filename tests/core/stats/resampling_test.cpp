#include "core/stats/letters.h"
#include "core/stats/multiple_comparisons.h"
#include "core/stats/resampling.h"

#include <gmock/gmock.h>

#include <bit>
#include <cmath>

namespace auricle::test {
namespace {

/// By going through every split of the pool.
double exactMedianP(const std::vector<double>& a, const std::vector<double>& b) {
    std::vector<double> pool(a.size() + b.size());
    std::ranges::merge(a, b, pool.begin());
    double splits = 0;
    double asExtreme = 0;
    for (unsigned members = 0; members < 1U << pool.size(); ++members) {
        if (std::popcount(members) == std::ssize(a)) {
            std::array<std::vector<double>, 2> groups;
            for (std::size_t place = 0; place < pool.size(); ++place) {
                groups.at(members >> place & 1U).push_back(pool[place]);
            }
            ++splits;
            asExtreme += std::abs(medianOf(groups[0]) - medianOf(groups[1])) >=
                                 std::abs(medianOf(a) - medianOf(b))
                             ? 1
                             : 0;
        }
    }
    return asExtreme / splits;
}

} // namespace

TEST(Permutation, OfMediansAgreesWithFullEnumeration) {
    using Samples = std::pair<std::vector<double>, std::vector<double>>;
    for (const auto& [a, b] : {Samples{{1, 3, 4, 7, 9, 12, 15}, {6, 8, 11, 14, 16, 20}},
                               Samples{{2, 2, 5, 5}, {2, 5, 7, 7, 7, 9, 9, 9}},
                               Samples{{9}, {1, 2, 3, 10}}, Samples{{5, 5}, {5, 5}}}) {
        // Four standard errors of an estimate from 100 000 draws.
        EXPECT_NEAR(medianPermutationP(a, b, {100'000}), exactMedianP(a, b),
                    4 * 0.5 / std::sqrt(1e5));
    }
}

TEST(Permutation, OfSignsIsExactForFewListenersAndCloseForMany) {
    // Of 16 patterns, the sum's size is 8 or more for 1+2+3+4, -1+2+3+4 and their opposites.
    EXPECT_EQ(signFlipPermutationP(std::vector<double>{-1, 2, 3, 4}, {}), 0.25);
    // 60 heads or tails in 100 tosses.
    std::vector<double> tosses(100, 1);
    std::fill_n(tosses.begin(), 40, -1);
    EXPECT_NEAR(signFlipPermutationP(tosses, {100'000}), 0.056888, 0.003);
}

TEST(Bootstrap, FollowsTheBinomialLawAndItsSeed) {
    // The mean of a resample is binomial(100, 0.3) over 100, whose 2.5 and 97.5 % points are 21
    // and 39.
    std::vector<double> values(100, 0);
    std::fill(values.begin() + 70, values.end(), 1);
    const BootstrapIntervals intervals = bootstrap(values, 0.95, {100'000});
    EXPECT_THAT(intervals.mean, testing::FieldsAre(0.21, 0.39));
    EXPECT_THAT(intervals.median, testing::FieldsAre(0, 0));

    // The median of five draws is the lowest value with probability 0.058, and one of the two
    // lowest with 0.317.
    const std::vector<double> five{1, 2, 4, 8, 16.5};
    EXPECT_THAT(bootstrap(five, 0.8, {}).median, testing::FieldsAre(2, 8));

    // Roots, so that two resamples hardly ever share a mean.
    std::ranges::generate(values, [count = 0]() mutable { return std::sqrt(++count); });
    const auto upperEnd = [&](Seed seed) { return bootstrap(values, 0.95, {100, seed}).mean.high; };
    EXPECT_EQ(upperEnd(1), upperEnd(1));
    EXPECT_NE(upperEnd(1), upperEnd(2));
}

TEST(MultipleComparisons, HolmStepsDownAndHochbergUp) {
    const std::vector<double> p{0.04, 0.01, 0.03};
    EXPECT_THAT(adjustedP(p, Correction::Holm),
                testing::Pointwise(testing::DoubleEq(), {0.06, 0.03, 0.06}));
    EXPECT_THAT(adjustedP(p, Correction::Hochberg),
                testing::Pointwise(testing::DoubleEq(), {0.04, 0.03, 0.04}));
}

TEST(MultipleComparisons, LettersAreSharedExactlyByThoseThatDoNotDiffer) {
    using Pair = std::pair<std::size_t, std::size_t>;
    EXPECT_THAT(
        lettersOf(std::vector<std::size_t>{2, 1, 0}, std::vector<Pair>{{0, 2}}),
        testing::ElementsAre(testing::Pair(0, "b"), testing::Pair(1, "ab"), testing::Pair(2, "a")));
    const std::vector<std::size_t> eight{0, 1, 2, 3, 4, 5, 6, 7};

    Random random(1);
    for (int round = 0; round < 50; ++round) {
        std::vector<Pair> pairs;
        for (std::size_t pair = 0; pair < 64; ++pair) {
            if (pair / 8 < pair % 8) {
                pairs.emplace_back(pair / 8, pair % 8);
            }
        }
        random.shuffle(pairs);
        const std::size_t differing = random.below(pairs.size() + 1);
        const auto letters = lettersOf(eight, std::span(pairs).first(differing));
        for (std::size_t index = 0; index < pairs.size(); ++index) {
            const bool share =
                letters.at(pairs[index].first).find_first_of(letters.at(pairs[index].second)) !=
                std::string::npos;
            ASSERT_EQ(share, index >= differing);
        }
    }
}

} // namespace auricle::test
