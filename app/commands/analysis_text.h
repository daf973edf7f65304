#pragma once

#include "core/stats/analysis.h"

namespace auricle {

/// The results as tables on standard output. With `details`, also those per listener, item and
/// pair.
void printAnalysis(const Analysis& analysis, bool details);
/// On standard error.
void printAnalysisWarnings(const Analysis& analysis);

} // namespace auricle
