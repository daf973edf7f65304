#include "core/stats/summary.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

namespace auricle::test {

TEST(Summary, MatchesTheTabulatedTInterval) {
    // t(0.975; 4) = 2.776445 and t(0.995; 4) = 4.604095; the standard error is sqrt(50).
    const std::vector<double> values{10, 20, 30, 40, 50};
    const Summary summary = summarise(values, 0.95);
    EXPECT_EQ(summary.n, 5U);
    EXPECT_DOUBLE_EQ(*summary.mean, 30);
    EXPECT_DOUBLE_EQ(*summary.sd, std::sqrt(250));
    EXPECT_NEAR(summary.interval->low, 30 - 2.776445 * std::sqrt(50), 1e-5);
    EXPECT_NEAR(summarise(values, 0.99).interval->high, 30 + 4.604095 * std::sqrt(50), 1e-5);
}

TEST(Summary, HingesShareTheMiddleValue) {
    const Quartiles odd = quartilesOf(std::vector<double>{1, 2, 4, 8, 16, 32, 64});
    EXPECT_EQ(std::tuple(odd.q1, odd.median, odd.q3), std::tuple(3, 8, 24));
    const Quartiles even = quartilesOf(std::vector<double>{1, 2, 4, 8, 16, 32});
    EXPECT_EQ(std::tuple(even.q1, even.median, even.q3), std::tuple(2, 6, 16));
}

TEST(Summary, AUniformSpreadLiesOnTheLimitOfMultimodality) {
    std::vector<double> uniform(10'000);
    std::iota(uniform.begin(), uniform.end(), 0);
    EXPECT_NEAR(*multimodalityOf(uniform), 5.0 / 9, 1e-3);
    EXPECT_FALSE(multimodalityOf(std::vector(9, 0.1)));
}

TEST(Summary, GivesOnlyWhatExists) {
    EXPECT_FALSE(summarise({}, 0.95).mean);
    const Summary single = summarise(std::vector{7.0}, 0.95);
    EXPECT_EQ(single.mean, 7);
    EXPECT_FALSE(single.sd);
    EXPECT_FALSE(single.interval);
    EXPECT_EQ(summarise(std::vector{100.0, 100.0}, 0.95).interval->low, 100);
}

} // namespace auricle::test
