#pragma once

#include "app/workflows/output_file.h"
#include "core/experiment/plan.h"
#include "core/job.h"

namespace auricle {

/// A study with one MUSHRA part and no material yet.
void createEmptyStudy(const std::filesystem::path& path, Overwrite overwrite);

/// As checkPlan. A study that was made from a table has no plan to speak of, and always passes.
std::vector<std::string> checkRevision(const Study& old, const Plan& plan,
                                       const std::filesystem::path& study);

/// Makes the study what the plan says, wholly or not at all, and returns warnings. Once a trial has
/// been submitted it refuses to change more than texts. Before that, a change to the trials drops
/// the sessions that have begun.
std::vector<std::string> reviseStudy(const std::filesystem::path& study, const Plan& plan,
                                     const Job& job);

enum class CopyKind { Whole, WithoutListeners };

/// Safe while the study is being written to.
void copyStudy(const std::filesystem::path& study, const std::filesystem::path& copy, CopyKind kind,
               Overwrite overwrite);

} // namespace auricle
