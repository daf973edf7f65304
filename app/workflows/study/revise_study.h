#pragma once

#include "core/experiment/plan.h"
#include "core/job.h"

namespace auricle {

/// As checkPlan. A study that was made from a table has no plan to speak of, and always passes.
std::vector<std::string> checkRevision(const Study& old, const Plan& plan,
                                       const std::filesystem::path& study);

/// Makes the study what the plan says, wholly or not at all, and returns warnings. Once a listener
/// has begun, it refuses to change more than texts.
std::vector<std::string> reviseStudy(const std::filesystem::path& study, const Plan& plan,
                                     const Job& job);

} // namespace auricle
