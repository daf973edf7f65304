#pragma once

#include "core/experiment/plan.h"

namespace auricle {

struct LoadedPlan {
    Plan plan{};
    /// The plan as written; empty for a folder.
    std::string text{};
    /// The layout that was recognised; empty for a plan.
    std::string layout{};
    std::vector<std::string> warnings{};
};

/// Reads a plan, a webMUSHRA configuration or a folder of sound files, and checks it. `method`
/// overrides that of every part.
LoadedPlan loadPlan(const std::filesystem::path& source, std::optional<Method> method);

/// Arranges sound files and folders of them as one part with absolute paths. It is not checked, as
/// the experimenter is about to correct it.
LoadedPlan guessPlan(const std::vector<std::filesystem::path>& sources);

} // namespace auricle
