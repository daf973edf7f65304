#pragma once

#include "core/stats/analysis.h"

namespace auricle {

/// For ratings from a table: finds a baseline that all share, and turns each pair the same way.
void orientPairs(PartRatings& part);

/// Makes each pair a condition of its own, "a vs b". Against one baseline the conditions keep their
/// names.
void turnPairsIntoConditions(PartAnalysis& analysis);

/// Each pair's test against no preference, the effect of position, and Scheffé's scale values or,
/// against a baseline, the comparison of the conditions.
void addPairedResults(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                      const Job& job);

/// A sentence on what was compared, and on which scale.
std::string describePairs(const PartRatings& part);

} // namespace auricle
