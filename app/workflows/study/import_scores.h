#pragma once

#include "db/formats/scores/score_table.h"

namespace auricle {

struct ScoreImport {
    std::filesystem::path study{};
    std::filesystem::path table{};
    ScoreTableOptions options{};
    /// From 1. Without it, every part that has a stimulus.
    std::optional<int> part{};
};

struct ImportedScores {
    std::vector<std::string> keys{};
    std::size_t stimuli = 0;
    std::vector<std::string> warnings{};

    std::string describe() const;
};

/// Stores other programs' scores, all or none. They replace earlier ones of the same name.
ImportedScores importScores(const ScoreImport& request);

/// Takes such a score out again.
void removeImportedScore(const std::filesystem::path& study, const std::string& key);

} // namespace auricle
