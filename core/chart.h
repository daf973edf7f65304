#pragma once

#include "core/numbers.h"

#include <optional>
#include <string>
#include <vector>

namespace auricle {

/// How a curve stands among those of its colour.
enum class Stroke { Full, Thin, Guide };

struct Curve {
    /// For the legend; empty if it needs none.
    std::string name{};
    /// From left to right.
    std::vector<Point> points{};
    /// Curves of one number share a colour, and the first of them stands in the legend. Without a
    /// number, a curve's place decides how it looks.
    std::optional<std::size_t> series{};
    Stroke stroke = Stroke::Full;
    /// Follows the name where its value is shown.
    std::string detail{};
    /// Empty, or a range of y for each point.
    std::vector<Interval> ribbon{};
};

struct Spot {
    Point place{};
    /// Of y.
    std::optional<Interval> spread{};
    std::string name{};
    /// Whether the name is printed; otherwise it shows only on hover.
    bool labelled = false;
};

/// What a plot of y against x shows, apart from how it looks.
struct Chart {
    std::string title{};
    std::string xTitle{};
    std::string yTitle{};
    /// The first stands out most.
    std::vector<Curve> curves{};
    std::vector<Spot> spots{};
    bool logarithmicX = false;
    /// The axes cover at least these, and all the data.
    std::optional<Interval> xRange{};
    std::optional<Interval> yRange{};
    /// Printed small, below.
    std::string note{};
    /// Curves may leave `yRange`, so that a deep notch does not flatten all else.
    bool isYFixed = false;
};

/// The like charts of several things in one each, with the first curve of each thing under its
/// name. Those of a single thing stay as they are.
std::vector<Chart> overlaid(const std::vector<std::pair<std::string, std::vector<Chart>>>& named);

/// Thins a curve of any length to at most 2048 points, keeping the extremes of every stretch.
class CurveOutline {
public:
    void add(Point point);
    std::vector<Point> points() const;

private:
    struct Stretch {
        Point lowest;
        Point highest;

        void include(Point point);
    };

    std::vector<Stretch> m_stretches;
    std::size_t m_pointsPerStretch = 1;
    std::size_t m_count = 0;
};

} // namespace auricle
