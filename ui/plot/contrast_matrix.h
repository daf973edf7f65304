#pragma once

#include "core/stats/analysis.h"
#include "ui/plot/row_chart.h"

namespace auricle {

/// A triangle with a cell for each pair of conditions, darker the surer the difference. The names
/// stand on the diagonal, each ending its row and heading its column.
std::vector<Drawing> drawContrastMatrix(const PartAnalysis& part, double alpha,
                                        const FigureSpace& space);

} // namespace auricle
