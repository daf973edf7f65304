#pragma once

#include "core/stats/analysis.h"

namespace auricle {

/// Fills in the objective scores of each condition, and how well each score follows the panel.
/// The cells must have been described.
void addPredictions(PartAnalysis& analysis, double confidence);

} // namespace auricle
