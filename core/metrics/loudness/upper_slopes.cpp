#include "core/metrics/loudness/upper_slopes.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace auricle {
namespace {

/// Down to its floor, in sone/Bark, the curve falls by so many sone/Bark² in bands 2 to 8 and
/// above.
struct SlopeRow {
    double floor;
    std::array<double, 8> slopes;
};

constexpr std::array<SlopeRow, 18> kSlopeRows{{
    {21.5, {13, 8.2, 6.3, 5.5, 5.5, 5.5, 5.5, 5.5}},
    {18, {9, 7.5, 6, 5.1, 4.5, 4.5, 4.5, 4.5}},
    {15.1, {7.8, 6.7, 5.6, 4.9, 4.4, 3.9, 3.9, 3.9}},
    {11.5, {6.2, 5.4, 4.6, 4, 3.5, 3.2, 3.2, 3.2}},
    {9, {4.5, 3.8, 3.6, 3.2, 2.9, 2.7, 2.7, 2.7}},
    {6.1, {3.7, 3, 2.8, 2.35, 2.2, 2.2, 2.2, 2.2}},
    {4.4, {2.9, 2.3, 2.1, 1.9, 1.8, 1.7, 1.7, 1.7}},
    {3.1, {2.4, 1.7, 1.5, 1.35, 1.3, 1.3, 1.3, 1.3}},
    {2.13, {1.95, 1.45, 1.3, 1.15, 1.1, 1.1, 1.1, 1.1}},
    {1.36, {1.5, 1.2, 0.94, 0.86, 0.82, 0.82, 0.82, 0.82}},
    {0.82, {0.72, 0.67, 0.64, 0.63, 0.62, 0.62, 0.62, 0.62}},
    {0.42, {0.59, 0.53, 0.51, 0.5, 0.42, 0.42, 0.42, 0.42}},
    {0.3, {0.4, 0.33, 0.26, 0.24, 0.22, 0.22, 0.22, 0.22}},
    {0.22, {0.27, 0.21, 0.2, 0.18, 0.17, 0.17, 0.17, 0.17}},
    {0.15, {0.16, 0.15, 0.14, 0.12, 0.11, 0.11, 0.11, 0.11}},
    {0.1, {0.12, 0.11, 0.1, 0.08, 0.08, 0.08, 0.08, 0.08}},
    {0.035, {0.09, 0.08, 0.07, 0.06, 0.06, 0.06, 0.06, 0.05}},
    {0, {0.06, 0.05, 0.03, 0.02, 0.02, 0.02, 0.02, 0.02}},
}};

constexpr auto kBarksPerFall = [] {
    auto rows = kSlopeRows;
    for (SlopeRow& row : rows) {
        std::ranges::transform(row.slopes, row.slopes.begin(),
                               [](double slope) { return 1 / slope; });
    }
    return rows;
}();

} // namespace

UpperSlopes::UpperSlopes(std::vector<Bar> bars) : m_bars(std::move(bars)) {
    for (Bar& bar : m_bars) {
        // So that a grid point on an edge belongs to the lower band.
        bar.upperEdgeBark += 0.0001;
    }
}

/// Calls `visit(from, to, height, slope)` for each straight piece.
template <typename Visit>
double UpperSlopes::trace(std::span<const float> mainLoudness, Visit visit) const {
    double area = 0;
    double bark = 0;
    double height = 0;
    std::size_t row = kSlopeRows.size() - 1;
    for (std::size_t index = 0; index < m_bars.size(); ++index) {
        const auto [edge, isoBand] = m_bars[index];
        const std::size_t column = std::clamp<std::size_t>(isoBand, 1, 8) - 1;
        const double level = mainLoudness[index];
        while (height > level && bark < edge) {
            while (row > 0 && kSlopeRows[row - 1].floor < height) {
                --row;
            }
            while (kSlopeRows[row].floor >= height) {
                ++row;
            }
            const double slope = kSlopeRows[row].slopes[column];
            double bottom = std::max(kSlopeRows[row].floor, level);
            double end = bark + (height - bottom) * kBarksPerFall[row].slopes[column];
            if (end > edge) {
                end = edge;
                bottom = height - slope * (edge - bark);
            }
            visit(bark, end, height, slope);
            area += (end - bark) * (height + bottom) / 2;
            bark = end;
            height = bottom;
        }
        if (bark < edge) {
            visit(bark, edge, level, 0.0);
            area += (edge - bark) * level;
            bark = edge;
            height = level;
        }
    }
    return area;
}

double UpperSlopes::area(std::span<const float> mainLoudness) const {
    return trace(mainLoudness, [](double, double, double, double) {});
}

double UpperSlopes::area(std::span<const float> mainLoudness, SpecificLoudness& curve) const {
    int point = 0;
    return trace(mainLoudness, [&](double from, double to, double height, double slope) {
        double value = height - slope * (0.1 * (point + 1) - from);
        for (const auto end = static_cast<int>(10 * to); point < end; ++point) {
            curve[point] = static_cast<float>(value);
            value -= 0.1 * slope;
        }
    });
}

double sharpnessAcum(const SpecificLoudness& curve) {
    static const SpecificLoudness weights = [] {
        SpecificLoudness table{};
        for (std::size_t point = 0; point < table.size(); ++point) {
            const double bark = 0.1 * static_cast<double>(point + 1);
            const double emphasis = std::max(1.0, 0.85 + 0.15 * std::exp(0.42 * (bark - 15.8)));
            table[point] = static_cast<float>(0.11 * emphasis * bark);
        }
        return table;
    }();
    // Four partial sums, which the compiler keeps in one vector.
    std::array<float, 4> weighted{};
    std::array<float, 4> plain{};
    for (std::size_t first = 0; first < curve.size(); first += 4) {
        for (std::size_t lane = 0; lane < 4; ++lane) {
            weighted[lane] += weights[first + lane] * curve[first + lane];
            plain[lane] += curve[first + lane];
        }
    }
    return std::reduce(weighted.begin(), weighted.end()) / std::reduce(plain.begin(), plain.end());
}

} // namespace auricle
