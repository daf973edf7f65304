#include "core/stats/summary.h"

#include "core/stats/distributions.h"

#include <boost/math/statistics/bivariate_statistics.hpp>
#include <boost/math/statistics/univariate_statistics.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace auricle {
namespace {

namespace statistics = boost::math::statistics;

bool hasSpread(std::span<const double> values) {
    const auto [lowest, highest] = std::ranges::minmax_element(values);
    return !values.empty() && withoutRoundingNoise(*highest - *lowest) > 0;
}

} // namespace

std::optional<double> Summary::t() const {
    return sd > 0.0 ? std::optional(*mean / *sd * std::sqrt(static_cast<double>(n))) : std::nullopt;
}

Summary summarise(std::span<const double> values, double confidence) {
    Summary summary{values.size()};
    if (values.empty()) {
        return summary;
    }
    const double mean = meanOf(values);
    summary.mean = mean;
    if (values.size() > 1) {
        const auto n = static_cast<double>(values.size());
        const double sd = hasSpread(values)
                              ? std::sqrt(statistics::sample_variance(values.begin(), values.end()))
                              : 0;
        const double halfWidth = studentQuantile((1 + confidence) / 2, n - 1) * sd / std::sqrt(n);
        summary.sd = sd;
        summary.interval = Interval{mean - halfWidth, mean + halfWidth};
    }
    return summary;
}

Interval Quartiles::fences() const {
    const double reach = 1.5 * (q3 - q1);
    return {withoutRoundingNoise(q1 - reach), withoutRoundingNoise(q3 + reach)};
}

double medianOf(std::span<const double> sorted) {
    return quantileOf(sorted, 0.5);
}

Quartiles quartilesOf(std::span<const double> sorted) {
    const std::size_t half = (sorted.size() + 1) / 2;
    return {medianOf(sorted.first(half)), medianOf(sorted), medianOf(sorted.last(half))};
}

double quantileOf(std::span<const double> sorted, double probability) {
    const double place = probability * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(sorted[below], sorted[std::min(below + 1, sorted.size() - 1)],
                     place - std::floor(place));
}

double meanOf(std::span<const double> values) {
    // A plain sum is exact for whole grades, so that 80, 80, 60, 60 give 70 and not 69.99999.
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

std::optional<double> skewnessOf(std::span<const double> values) {
    if (values.size() < 3 || !hasSpread(values)) {
        return std::nullopt;
    }
    const auto n = static_cast<double>(values.size());
    return statistics::skewness(values.begin(), values.end()) * std::sqrt(n * (n - 1)) / (n - 2);
}

std::optional<double> multimodalityOf(std::span<const double> values) {
    const std::optional<double> skewness = skewnessOf(values);
    if (values.size() < 4 || !skewness) {
        return std::nullopt;
    }
    const auto n = static_cast<double>(values.size());
    const double correction = (n - 1) / ((n - 2) * (n - 3));
    const double kurtosis =
        correction * ((n + 1) * statistics::excess_kurtosis(values.begin(), values.end()) + 6);
    return (*skewness * *skewness + 1) / (kurtosis + 3 * (n - 1) * correction);
}

std::optional<double> correlationOf(std::span<const double> x, std::span<const double> y) {
    if (x.size() < 3 || !hasSpread(x) || !hasSpread(y)) {
        return std::nullopt;
    }
    return statistics::correlation_coefficient(x, y);
}

} // namespace auricle
