#include "core/stats/summary.h"

#include "core/stats/distributions.h"

#include <boost/math/statistics/univariate_statistics.hpp>

#include <cmath>

namespace auricle {

Summary summarise(std::span<const double> values, double confidence) {
    namespace statistics = boost::math::statistics;
    Summary summary{values.size()};
    if (values.empty()) {
        return summary;
    }
    const double mean = statistics::mean(values.begin(), values.end());
    summary.mean = mean;
    if (values.size() > 1) {
        const auto n = static_cast<double>(values.size());
        const double sd = std::sqrt(statistics::sample_variance(values.begin(), values.end()));
        const double halfWidth = studentQuantile((1 + confidence) / 2, n - 1) * sd / std::sqrt(n);
        summary.sd = sd;
        summary.interval = Interval{mean - halfWidth, mean + halfWidth};
    }
    return summary;
}

} // namespace auricle
