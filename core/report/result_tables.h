#pragma once

#include "core/report/document.h"
#include "core/stats/analysis.h"

/// The results as tables, the same on a terminal and in a report.
namespace auricle {

TextTable conditionTable(const PartAnalysis& part, const AnalysisOptions& options);
/// Medians, hinges, bootstrap intervals and multimodality.
TextTable distributionTable(const PartAnalysis& part);
TextTable cellTable(const PartAnalysis& part, const AnalysisOptions& options);
TextTable listenerTable(const PartAnalysis& part, const AnalysisOptions& options);
TextTable scaleValueTable(const PartAnalysis& part, const AnalysisOptions& options);
TextTable anovaTable(const PartAnalysis& part);
TextTable contrastTable(const PartAnalysis& part, const AnalysisOptions& options);

} // namespace auricle
