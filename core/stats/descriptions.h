#pragma once

#include "core/stats/analysis.h"

namespace auricle {

/// Fills in the figures for each condition and each cell from the kept listeners' judgements.
void addDescriptions(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                     const Job& job);

} // namespace auricle
