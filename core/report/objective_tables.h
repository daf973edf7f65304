#pragma once

#include "core/chart.h"
#include "core/report/document.h"
#include "core/stats/analysis.h"

/// Objective scores, alone and beside the panel's.
namespace auricle {

TextTable stimulusScoreTable(const ObjectiveScores& scores);
/// The models and the calibration, in a few sentences.
std::string describeObjectiveScores(const ObjectiveScores& scores);
/// Each different note once, with the stimuli that it concerns.
std::vector<std::string> objectiveScoreNotes(const ObjectiveScores& scores);

/// As many as it takes for each to fit a page.
std::vector<TextTable> objectiveConditionTables(const PartAnalysis& part,
                                                const AnalysisOptions& options);
TextTable correlationTable(const PartAnalysis& part, const AnalysisOptions& options);
Chart scatterChart(const PartAnalysis& part, const AnalysisOptions& options,
                   const Prediction& prediction);

} // namespace auricle
