#pragma once

#include "core/earphones/earphone_plan.h"

namespace auricle {

/// Paths come back joined to the plan's folder. Throws Error with the file, the line and the
/// remedy.
EarphonePlan parseEarphonePlan(const std::string& text, const std::filesystem::path& path);

} // namespace auricle
