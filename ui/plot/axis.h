#pragma once

#include "core/stats/summary.h"
#include "ui/plot/drawing.h"

namespace auricle {

struct AxisWord {
    double value;
    QString text;
};

/// A horizontal axis, apart from where it is drawn.
struct Axis {
    Interval range{0, 1};
    /// Equally spaced and rising, such as the five labels of a grading scale.
    std::vector<AxisWord> words{};
    /// Drawn as a dashed line.
    std::optional<double> limit{};

    /// From 0 to `widthPt`; a value beyond the range lands on its end.
    double xOf(double value, double widthPt) const;
};

/// Round values within the range, at most `mostSteps` steps apart from end to end.
std::vector<double> roundTicks(Interval range, int mostSteps);
/// As many round ticks as have room for their numbers.
std::vector<double> fittingTicks(const Axis& axis, double widthPt, const TextStyle& style);
QString tickLabel(double value);

/// The words above an axis of this width, in staggered rows if one is too tight. They may use
/// the given room beyond its ends.
Drawing drawAxisWords(const Axis& axis, double widthPt, double roomLeftPt, double roomRightPt);

} // namespace auricle
