#pragma once

#include "app/workflows/output/output_file.h"
#include "core/stimuli/loudness_match.h"

namespace auricle {

struct MatchRequest {
    std::vector<std::filesystem::path> files{};
    std::filesystem::path outFolder{};
    LoudnessTarget target{};
    Overwrite overwrite = Overwrite::Refuse;

    std::filesystem::path outFor(const std::filesystem::path& file) const;
};

/// Writes each file that could be matched as a floating-point WAV.
MatchedSet matchFiles(const MatchRequest& request, const Job& job);

} // namespace auricle
