#pragma once

#include <cmath>

namespace auricle {

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

struct Interval {
    double low = 0;
    double high = 0;

    bool contains(double value) const { return value >= low && value <= high; }
};

/// Grades are decimals, so values that agree to nine places are the same but for binary rounding.
inline double withoutRoundingNoise(double value) {
    return std::round(value * 1e9) / 1e9;
}

} // namespace auricle
