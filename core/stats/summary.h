#pragma once

#include <cstddef>
#include <optional>
#include <span>

namespace auricle {

struct Interval {
    double low = 0;
    double high = 0;
};

/// A mean needs one value; a standard deviation and an interval need two.
struct Summary {
    std::size_t n = 0;
    std::optional<double> mean{};
    std::optional<double> sd{};
    /// Student's t interval of the mean.
    std::optional<Interval> interval{};
};

Summary summarise(std::span<const double> values, double confidence);

} // namespace auricle
