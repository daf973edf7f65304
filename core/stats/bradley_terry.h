#pragma once

#include "core/stats/analysis.h"

namespace auricle {

/// All the answers on one pair of conditions.
struct Meeting {
    std::string first;
    std::string second;
    /// Of the first, with a tie as half.
    double shareWon;
    std::size_t answers;
};

/// Fills in the centred scale values and their differences. Not all pairs have to have met, but a
/// chain of wins has to lead from every condition to every other; otherwise it notes why there are
/// none.
void addBradleyTerry(PartAnalysis& analysis, std::span<const Meeting> meetings, double confidence);

} // namespace auricle
