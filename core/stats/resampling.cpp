#include "core/stats/resampling.h"

#include "core/stats/distributions.h"

#include <boost/random/discrete_distribution.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace auricle {
namespace {

constexpr double kTieTolerance = 1e-9;

/// The observed arrangement counts as one of them, so the estimate is never zero.
double monteCarloP(std::size_t asExtreme, std::size_t resamples) {
    return static_cast<double>(asExtreme + 1) / static_cast<double>(resamples + 1);
}

Interval percentileInterval(std::vector<double>& estimates, double confidence) {
    // Only the values around the two ends have to be in their places.
    const auto quantile = [&](double probability) {
        const auto below =
            estimates.begin() +
            static_cast<std::ptrdiff_t>(probability * static_cast<double>(estimates.size() - 1));
        std::ranges::nth_element(estimates, below);
        if (below + 1 != estimates.end()) {
            std::iter_swap(below + 1, std::min_element(below + 1, estimates.end()));
        }
        return quantileOf(estimates, probability);
    };
    return {quantile((1 - confidence) / 2), quantile((1 + confidence) / 2)};
}

/// The median of a sample that holds `sorted[i]` `counts[i]` times.
double medianOfCounts(std::span<const double> sorted, std::span<const std::uint32_t> counts) {
    std::size_t index = 0;
    std::size_t seen = counts[0];
    const auto valueAtRank = [&](std::size_t rank) {
        while (seen <= rank) {
            seen += counts[++index];
        }
        return sorted[index];
    };
    const double lower = valueAtRank((sorted.size() - 1) / 2);
    return (lower + valueAtRank(sorted.size() / 2)) / 2;
}

/// Draws random splits of a sorted pool into two groups, but only as much of each as fixes the two
/// medians. Those lie near the pool's middle, so it starts there and walks outwards.
class MedianSplitter {
public:
    MedianSplitter(std::span<const double> pool, std::size_t firstSize)
        : m_pool(pool),
          m_sizes{firstSize, pool.size() - firstSize},
          m_firstBelowMiddle(middleOdds(firstSize, pool.size())) {}

    double drawDifference(Random& random) {
        const std::size_t middle = m_pool.size() / 2;
        const std::size_t first = m_firstBelowMiddle(random);
        const std::array<std::size_t, 2> belowMiddle{first, middle - first};
        m_medians = {};

        std::array<std::size_t, 2> below = belowMiddle;
        for (std::size_t place = middle; below[0] <= upperRank(0) || below[1] <= upperRank(1);
             ++place) {
            const std::size_t group =
                random.below(m_pool.size() - place) < m_sizes[0] - below[0] ? 0 : 1;
            assign(place, group, below[group]++);
        }
        below = belowMiddle;
        for (std::size_t place = middle; below[0] > lowerRank(0) || below[1] > lowerRank(1);
             --place) {
            const std::size_t group = random.below(place) < below[0] ? 0 : 1;
            assign(place - 1, group, --below[group]);
        }
        return m_medians[0] - m_medians[1];
    }

private:
    static std::vector<double> middleOdds(std::size_t firstSize, std::size_t total) {
        std::vector<double> odds(firstSize + 1);
        for (std::size_t count = 0; count <= firstSize; ++count) {
            odds[count] = hypergeometricProbability(count, total / 2, firstSize, total);
        }
        return odds;
    }

    std::size_t lowerRank(std::size_t group) const { return (m_sizes[group] - 1) / 2; }
    std::size_t upperRank(std::size_t group) const { return m_sizes[group] / 2; }

    void assign(std::size_t place, std::size_t group, std::size_t rank) {
        const int halves = (rank == lowerRank(group) ? 1 : 0) + (rank == upperRank(group) ? 1 : 0);
        m_medians[group] += halves * m_pool[place] / 2;
    }

    std::span<const double> m_pool;
    std::array<std::size_t, 2> m_sizes;
    boost::random::discrete_distribution<std::size_t> m_firstBelowMiddle;
    std::array<double, 2> m_medians{};
};

} // namespace

BootstrapIntervals bootstrap(std::span<const double> sorted, double confidence,
                             const Resampling& resampling) {
    Random random(resampling.seed);
    std::vector<double> means(resampling.resamples);
    std::vector<double> medians(resampling.resamples);
    std::vector<std::uint32_t> counts(sorted.size());
    for (std::size_t resample = 0; resample < resampling.resamples; ++resample) {
        std::ranges::fill(counts, 0);
        double sum = 0;
        for (std::size_t draw = 0; draw < sorted.size(); ++draw) {
            const std::size_t index = random.below(sorted.size());
            ++counts[index];
            sum += sorted[index];
        }
        means[resample] = sum / static_cast<double>(sorted.size());
        medians[resample] = medianOfCounts(sorted, counts);
    }
    return {percentileInterval(means, confidence), percentileInterval(medians, confidence)};
}

double medianPermutationP(std::span<const double> sortedA, std::span<const double> sortedB,
                          const Resampling& resampling) {
    std::vector<double> pool(sortedA.size() + sortedB.size());
    std::ranges::merge(sortedA, sortedB, pool.begin());
    const double observed = std::abs(medianOf(sortedA) - medianOf(sortedB));

    Random random(resampling.seed);
    MedianSplitter splitter(pool, sortedA.size());
    std::size_t asExtreme = 0;
    for (std::size_t resample = 0; resample < resampling.resamples; ++resample) {
        asExtreme += std::abs(splitter.drawDifference(random)) >= observed - kTieTolerance ? 1 : 0;
    }
    return monteCarloP(asExtreme, resampling.resamples);
}

double signFlipPermutationP(std::span<const double> differences, const Resampling& resampling) {
    const double observed = std::abs(std::accumulate(differences.begin(), differences.end(), 0.0));
    const bool isExact =
        differences.size() < 32 && std::size_t{1} << differences.size() <= resampling.resamples;
    const std::size_t patterns =
        isExact ? std::size_t{1} << differences.size() : resampling.resamples;

    Random random(resampling.seed);
    std::size_t asExtreme = 0;
    for (std::size_t pattern = 0; pattern < patterns; ++pattern) {
        double sum = 0;
        std::uint64_t signs = pattern;
        for (std::size_t index = 0; index < differences.size(); ++index, signs >>= 1U) {
            if (!isExact && index % 64 == 0) {
                signs = random();
            }
            sum += differences[index] * (1 - 2 * static_cast<int>(signs & 1U));
        }
        asExtreme += std::abs(sum) >= observed - kTieTolerance ? 1 : 0;
    }
    return isExact ? static_cast<double>(asExtreme) / static_cast<double>(patterns)
                   : monteCarloP(asExtreme, patterns);
}

} // namespace auricle
