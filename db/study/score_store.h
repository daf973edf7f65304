#pragma once

#include "core/metrics/objective_scores.h"
#include "db/study/sqlite.h"

namespace auricle {

ObjectiveScores loadScores(Database& file, int partNumber);

/// Replaces what the stimulus had. Does nothing if the part has no such stimulus.
void storeScores(Database& file, int partNumber, std::string_view item, std::string_view condition,
                 const StimulusScores& scores);

} // namespace auricle
