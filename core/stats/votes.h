#pragma once

#include "core/stats/analysis.h"
#include "core/stats/panel.h"

namespace auricle {

/// Counts each condition's votes by category, and adds the intervals that treat both listeners and
/// items as samples. It does nothing unless every vote is a category of the scale.
void addVotes(PartAnalysis& analysis, const Panel& kept, double confidence);

} // namespace auricle
