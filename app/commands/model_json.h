#pragma once

#include "app/commands/json_output.h"
#include "core/stats/analysis.h"

namespace auricle {

/// A part's `mixed`, `headline`, `equivalence` and `detectability`.
Json modelJson(const PartAnalysis& part);

} // namespace auricle
