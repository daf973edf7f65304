#pragma once

#include "core/experiment/plan.h"

namespace auricle {

/// Parses the YAML of the plan at `path`. Errors name the file, the line and the remedy.
Plan parsePlan(const std::string& text, const std::filesystem::path& path);

} // namespace auricle
