#pragma once

#include "core/numbers.h"

#include <cstddef>
#include <optional>
#include <span>

namespace auricle {

/// A mean needs one value; a standard deviation and an interval need two.
struct Summary {
    std::size_t n = 0;
    std::optional<double> mean{};
    std::optional<double> sd{};
    /// Student's t interval of the mean.
    std::optional<Interval> interval{};

    /// For a mean of zero; nothing without a spread.
    std::optional<double> t() const;
};

Summary summarise(std::span<const double> values, double confidence);

/// The median and Tukey's hinges: the medians of the two halves, which share a middle value.
struct Quartiles {
    double q1 = 0;
    double median = 0;
    double q3 = 0;

    /// Grades beyond these are outliers (BS.1534-3 section 4.1.2).
    Interval fences() const;
};

/// These take values in rising order, and at least one.
double medianOf(std::span<const double> sorted);
Quartiles quartilesOf(std::span<const double> sorted);
/// By linear interpolation, as R's type 7.
double quantileOf(std::span<const double> sorted, double probability);

double meanOf(std::span<const double> values);
/// Bias-corrected. It needs three values that differ.
std::optional<double> skewnessOf(std::span<const double> values);
/// The coefficient b of BS.1534-3 section 9.1. It needs four values that differ.
std::optional<double> multimodalityOf(std::span<const double> values);
constexpr double kMultimodalAbove = 5.0 / 9;

/// Pearson's r. It needs three pairs and a spread in both.
std::optional<double> correlationOf(std::span<const double> x, std::span<const double> y);

} // namespace auricle
