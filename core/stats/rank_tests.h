#pragma once

#include <optional>
#include <span>
#include <vector>

namespace auricle {

/// From 1; tied values share the mean of their places.
std::vector<double> ranksOf(std::vector<double> values);

/// The two-sided signed-rank test, with zero differences dropped.
struct WilcoxonTest {
    std::size_t nonZero = 0;
    /// The sum of the ranks of the positive differences.
    double v = 0;
    /// By the normal approximation, corrected for ties and continuity.
    double p = 1;
    /// Without ties or zeros, for fewer than 50 differences.
    std::optional<double> exactP{};
};

WilcoxonTest wilcoxonTest(std::span<const double> differences);

/// Two-sided and exact, with zero differences dropped.
double signTestP(std::span<const double> differences);

struct FriedmanTest {
    std::size_t listeners = 0;
    std::size_t conditions = 0;
    /// Corrected for ties.
    double chiSquared = 0;
    double p = 1;
    /// Kendall's W, from 0 to 1.
    double concordance = 0;
};

/// A row per listener. It needs two rows, two columns, and one row whose values differ.
std::optional<FriedmanTest> friedmanTest(const std::vector<std::vector<double>>& rows);

} // namespace auricle
