#pragma once

#include "core/experiment/study.h"
#include "core/stats/analysis.h"

/// Prose on what was done. It claims only what the study records: `material` is null for ratings
/// that came without audio, and then nothing is said of training, order or switching.
namespace auricle {

std::string describeProcedure(const PartAnalysis& part, const StudyPart* material);
std::string describeScreening(const PartAnalysis& part, bool simulated);

/// What methods make their account of the statistics from.
std::string describeMeans(const AnalysisOptions& options);
std::string describeComparisons(const PartAnalysis& part, const AnalysisOptions& options);
std::string describeMeansAndContrasts(const PartAnalysis& part, const AnalysisOptions& options);

/// Procedure, panel and statistics, each as a paragraph for a paper.
std::vector<std::string> describeMethod(const Analysis& analysis, const PartAnalysis& part,
                                        const StudyPart* material);
/// Only what differs from the part's `first` attribute.
std::string describeFurtherAttribute(const Analysis& analysis, const PartAnalysis& part,
                                     const PartAnalysis& first, const StudyPart* material);

} // namespace auricle
