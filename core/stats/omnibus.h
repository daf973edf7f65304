#pragma once

#include "core/stats/analysis.h"

namespace auricle {

/// Fills in the ANOVA and Friedman's test on as much of the panel as they can take, and notes what
/// they leave out.
void addOmnibusTests(PartAnalysis& analysis, const Panel& kept);

/// The second of those alone.
void addFriedmanTest(PartAnalysis& analysis, const Panel& kept);

} // namespace auricle
