#include "core/stats/multiple_comparisons.h"

#include <algorithm>
#include <numeric>

namespace auricle {

std::vector<double> adjustedP(std::span<const double> p, Correction correction) {
    std::vector<std::size_t> rising(p.size());
    std::iota(rising.begin(), rising.end(), 0);
    std::ranges::sort(rising, {}, [&](std::size_t index) { return p[index]; });

    // Holm steps down from the smallest p and Hochberg up from the largest, with the same factors.
    const bool isHolm = correction == Correction::Holm;
    std::vector<double> adjusted(p.size());
    double bound = isHolm ? 0 : 1;
    for (std::size_t step = 0; step < p.size(); ++step) {
        const std::size_t rank = isHolm ? step : p.size() - 1 - step;
        const double scaled = std::min(1.0, static_cast<double>(p.size() - rank) * p[rising[rank]]);
        bound = isHolm ? std::max(bound, scaled) : std::min(bound, scaled);
        adjusted[rising[rank]] = bound;
    }
    return adjusted;
}

} // namespace auricle
