#pragma once

#include "core/report/document.h"
#include "core/stats/analysis.h"

/// The results as tables, the same on a terminal and in a report.
namespace auricle {

TextTable conditionTable(const PartAnalysis& part, const AnalysisOptions& options);
/// The figures that lead, with the others beside them.
TextTable resultsTable(const PartAnalysis& part, const AnalysisOptions& options);
/// Discrimination, reliability and agreement.
TextTable assessorTable(const PartAnalysis& part);
/// Medians, hinges, bootstrap intervals and multimodality.
TextTable distributionTable(const PartAnalysis& part);
TextTable cellTable(const PartAnalysis& part, const AnalysisOptions& options);
TextTable listenerTable(const PartAnalysis& part, const AnalysisOptions& options);
TextTable scaleValueTable(const PartAnalysis& part, const AnalysisOptions& options);
/// How many votes each category got, and the interval that allows for listeners and items.
TextTable voteTable(const PartAnalysis& part, const AnalysisOptions& options);
/// The means of all attributes of the part with this number, side by side.
TextTable attributeTable(const Analysis& analysis, int number);
TextTable anovaTable(const PartAnalysis& part);
TextTable contrastTable(const PartAnalysis& part, const AnalysisOptions& options);

} // namespace auricle
