#pragma once

#include "core/chart.h"
#include "ui/plot/drawing.h"

namespace auricle {

/// `plotHeightPt` is that of the frame alone; titles, legend and axes come on top.
Drawing drawChart(const Chart& chart, double widthPt, double plotHeightPt);

/// One below the other, in proportions that suit the width.
Drawing drawCharts(std::span<const Chart> charts, double widthPt);

} // namespace auricle
