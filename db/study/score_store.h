#pragma once

#include "core/metrics/objective_scores.h"
#include "db/study/sqlite.h"

namespace auricle {

ObjectiveScores loadScores(Database& file, int partNumber);
std::vector<ObjectiveScores> loadAllScores(Database& file);

/// Takes a score away from every stimulus, and returns how many had it.
std::size_t removeScore(Database& file, std::string_view key);

/// Replaces the values of these keys, and with levels also the notes. Does nothing if the part has
/// no such stimulus.
void storeScores(Database& file, int partNumber, std::string_view item, std::string_view condition,
                 const StimulusScores& scores);

} // namespace auricle
