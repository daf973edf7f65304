#pragma once

#include "core/stats/analysis.h"
#include "core/stats/panel.h"

#include <map>

namespace auricle {

/// The two conditions of each pair, by the name under which it is analysed.
using PairNames = std::map<std::string, std::pair<std::string, std::string>>;

/// Makes each pair of a paired comparison a condition of its own, "a vs b". Against one baseline
/// the conditions keep their names, and the result is empty.
PairNames turnPairsIntoConditions(PartRatings& part);

/// Each pair's test against no preference, the effect of position, and Scheffé's scale values.
void addPairedResults(PartAnalysis& analysis, const Panel& kept, const PairNames& pairs,
                      const AnalysisOptions& options);

} // namespace auricle
