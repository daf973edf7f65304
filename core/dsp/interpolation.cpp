#include "core/dsp/interpolation.h"

#include <algorithm>
#include <cmath>

namespace auricle {

double interpolate(std::span<const Point> points, double x) {
    const auto after = std::ranges::upper_bound(points, x, {}, &Point::x);
    if (after == points.begin() || after == points.end()) {
        return after == points.begin() ? points.front().y : points.back().y;
    }
    const Point& before = after[-1];
    return std::lerp(before.y, after->y, (x - before.x) / (after->x - before.x));
}

CubicSpline::CubicSpline(std::vector<Point> points)
    : m_points(std::move(points)), m_curvatures(m_points.size()) {
    // The tridiagonal system for the second derivatives, by elimination and back substitution.
    std::vector<double> factors(m_points.size());
    for (std::size_t index = 1; index + 1 < m_points.size(); ++index) {
        const double left = m_points[index].x - m_points[index - 1].x;
        const double right = m_points[index + 1].x - m_points[index].x;
        const double bend = (m_points[index + 1].y - m_points[index].y) / right -
                            (m_points[index].y - m_points[index - 1].y) / left;
        const double pivot = 2 * (left + right) - left * factors[index - 1];
        factors[index] = right / pivot;
        m_curvatures[index] = (6 * bend - left * m_curvatures[index - 1]) / pivot;
    }
    for (std::size_t index = m_points.size() - 2; index > 0; --index) {
        m_curvatures[index] -= factors[index] * m_curvatures[index + 1];
    }
}

double CubicSpline::operator()(double x) const {
    const std::size_t after =
        std::ranges::upper_bound(m_points, x, {}, &Point::x) - m_points.begin();
    if (after == 0 || after == m_points.size()) {
        return after == 0 ? m_points.front().y : m_points.back().y;
    }
    const double width = m_points[after].x - m_points[after - 1].x;
    const double t = (x - m_points[after - 1].x) / width;
    const double bulge = (2 - t) * m_curvatures[after - 1] + (1 + t) * m_curvatures[after];
    return std::lerp(m_points[after - 1].y, m_points[after].y, t) -
           t * (1 - t) * bulge * width * width / 6;
}

} // namespace auricle
