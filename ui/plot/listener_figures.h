#pragma once

#include "core/stats/analysis.h"
#include "ui/plot/row_chart.h"

namespace auricle {

/// Each listener against the rules of the screening.
RowChart screeningChart(const PartAnalysis& part, const AnalysisOptions& options);

/// The measures after eGauge, and with repeats the first two against each other, as in BS.1534-3.
std::vector<Drawing> drawAssessors(const Screening& screening, const FigureSpace& space);

} // namespace auricle
