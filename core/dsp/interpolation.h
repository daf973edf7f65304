#pragma once

#include "core/numbers.h"

#include <span>
#include <vector>

namespace auricle {

/// Straight lines between points whose x rises, and level beyond the ends.
double interpolate(std::span<const Point> points, double x);

/// The natural cubic spline through three or more points whose x rises; level beyond the ends.
class CubicSpline {
public:
    explicit CubicSpline(std::vector<Point> points);

    double operator()(double x) const;

private:
    std::vector<Point> m_points;
    std::vector<double> m_curvatures;
};

} // namespace auricle
