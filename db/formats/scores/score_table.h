#pragma once

#include "core/experiment/table_options.h"
#include "core/metrics/objective_scores.h"
#include "db/formats/scores/stimulus_finder.h"

#include <filesystem>

namespace auricle {

struct ScoreTableOptions {
    /// The columns of the item and the condition, the sheet and the encoding.
    TableOptions table{};
    /// Headings, each with the name for its score or an empty one. Without any, every column of
    /// numbers is a score.
    std::vector<std::pair<std::string, std::string>> columns{};
};

struct ScoreTable {
    std::vector<std::string> keys{};
    /// By the place of the stimulus.
    std::map<std::size_t, MetricValues> values{};
    std::vector<std::string> warnings{};
};

/// Reads other programs' scores: a row for each stimulus, which is named by its item and condition
/// or by its file. Throws Error with the line and the remedy.
ScoreTable readScoreTable(const std::filesystem::path& path, const ScoreTableOptions& options,
                          const std::vector<KnownStimulus>& stimuli);

} // namespace auricle
