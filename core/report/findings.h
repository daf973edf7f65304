#pragma once

#include "core/stats/analysis.h"

namespace auricle {

/// What a part has shown, in a few plain sentences.
std::string describeFindings(const PartAnalysis& part, const Analysis& analysis);

} // namespace auricle
