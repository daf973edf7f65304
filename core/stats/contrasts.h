#pragma once

#include "core/stats/analysis.h"

namespace auricle {

/// Fills in the contrasts between all pairs of conditions, and the letters that follow from them.
/// The conditions must have been described.
void addContrasts(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                  const Job& job);

} // namespace auricle
