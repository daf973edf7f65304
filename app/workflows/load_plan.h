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

/// Reads a plan or a folder of sound files, and checks it. `method` overrides that of every part.
LoadedPlan loadPlan(const std::filesystem::path& source, std::optional<Method> method);

} // namespace auricle
