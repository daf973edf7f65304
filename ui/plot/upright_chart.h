#pragma once

#include "ui/plot/row_chart.h"

namespace auricle {

/// The layout of MUSHRA papers: groups along the bottom, and in each a mark for every series.
struct UprightChart {
    struct Series {
        QString name;
        QRgb colour;
        /// Any number; the shapes repeat.
        std::size_t shape;
    };
    struct Group {
        QString label;
        /// By series.
        std::vector<Summary> values;
        bool isTotal = false;
    };

    std::vector<Series> series{};
    std::vector<Group> groups{};
    /// It runs upwards here.
    Axis axis{};
    QString axisTitle{};
    int decimals = 1;
};

/// A piece for each row of groups that fits the width, the first with the legend.
std::vector<Drawing> drawUprightChart(const UprightChart& chart, double widthPt);

} // namespace auricle
