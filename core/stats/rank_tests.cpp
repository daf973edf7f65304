#include "core/stats/rank_tests.h"

#include "core/stats/distributions.h"
#include "core/stats/summary.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace auricle {
namespace {

struct Ranking {
    /// From 1; tied values share the mean of their places.
    std::vector<double> ranks;
    /// The sum of t^3 - t over the groups of t tied values.
    double tieTerm = 0;
};

Ranking rankValues(std::vector<double> values) {
    std::ranges::transform(values, values.begin(), withoutRoundingNoise);
    std::vector<double> sorted = values;
    std::ranges::sort(sorted);
    Ranking ranking;
    for (const double value : values) {
        const auto tied = std::ranges::equal_range(sorted, value);
        const auto size = static_cast<double>(tied.size());
        ranking.ranks.push_back(static_cast<double>(tied.begin() - sorted.begin()) +
                                (size + 1) / 2);
        ranking.tieTerm += size * size - 1;
    }
    return ranking;
}

std::vector<double> nonZeroOf(std::span<const double> differences) {
    std::vector<double> kept;
    std::ranges::copy_if(differences, std::back_inserter(kept),
                         [](double difference) { return withoutRoundingNoise(difference) != 0; });
    return kept;
}

double exactSignedRankP(std::size_t n, std::size_t v) {
    const std::size_t highest = n * (n + 1) / 2;
    // How many subsets of the ranks have each sum, up to the nearer tail's end.
    std::vector<double> subsets(std::min(v, highest - v) + 1);
    subsets[0] = 1;
    for (std::size_t rank = 1; rank <= n; ++rank) {
        for (std::size_t sum = subsets.size() - 1; sum >= rank; --sum) {
            subsets[sum] += subsets[sum - rank];
        }
    }
    return std::min(1.0, 2 * std::reduce(subsets.begin(), subsets.end()) / std::exp2(n));
}

} // namespace

std::vector<double> ranksOf(std::vector<double> values) {
    return rankValues(std::move(values)).ranks;
}

WilcoxonTest wilcoxonTest(std::span<const double> differences) {
    const std::vector<double> kept = nonZeroOf(differences);
    WilcoxonTest test{kept.size()};
    if (kept.empty()) {
        return test;
    }
    std::vector<double> sizes(kept.size());
    std::ranges::transform(kept, sizes.begin(),
                           [](double difference) { return std::abs(difference); });
    const Ranking ranking = rankValues(sizes);
    for (std::size_t index = 0; index < kept.size(); ++index) {
        test.v += kept[index] > 0 ? ranking.ranks[index] : 0;
    }
    const auto n = static_cast<double>(kept.size());
    const double distance = std::max(std::abs(test.v - n * (n + 1) / 4) - 0.5, 0.0);
    test.p =
        2 * normalTail(distance / std::sqrt(n * (n + 1) * (2 * n + 1) / 24 - ranking.tieTerm / 48));
    if (ranking.tieTerm == 0 && kept.size() == differences.size() && kept.size() < 50) {
        test.exactP = exactSignedRankP(kept.size(), static_cast<std::size_t>(test.v));
    }
    return test;
}

double signTestP(std::span<const double> differences) {
    const std::vector<double> kept = nonZeroOf(differences);
    const std::size_t positive =
        std::ranges::count_if(kept, [](double difference) { return difference > 0; });
    return std::min(1.0, 2 * fairCoinTail(std::max(positive, kept.size() - positive), kept.size()));
}

std::optional<FriedmanTest> friedmanTest(const std::vector<std::vector<double>>& rows) {
    if (rows.size() < 2 || rows.front().size() < 2) {
        return std::nullopt;
    }
    const auto n = static_cast<double>(rows.size());
    const auto k = static_cast<double>(rows.front().size());
    std::vector<double> rankSums(rows.front().size());
    double tieTerm = 0;
    for (const std::vector<double>& row : rows) {
        const Ranking ranking = rankValues(row);
        std::ranges::transform(rankSums, ranking.ranks, rankSums.begin(), std::plus());
        tieTerm += ranking.tieTerm;
    }
    const double denominator = n * k * (k + 1) - tieTerm / (k - 1);
    if (denominator <= 0) {
        return std::nullopt;
    }
    double chiSquared = 0;
    for (const double sum : rankSums) {
        chiSquared += 12 * std::pow(sum - n * (k + 1) / 2, 2) / denominator;
    }
    return FriedmanTest{rows.size(), rankSums.size(), chiSquared, chiSquaredTail(chiSquared, k - 1),
                        chiSquared / (n * (k - 1))};
}

} // namespace auricle
