#pragma once

#include "core/stats/analysis.h"

namespace auricle {

/// Marks the conditions that are under test. A hidden reference and anchors pile up at the ends of
/// the scale, and the model takes all conditions to have one spread.
std::vector<bool> systemsOf(const PartRatings& part);

/// Fits the mixed model, and decides whether its figures lead.
void addMixedModel(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                   const Job& job);

} // namespace auricle
