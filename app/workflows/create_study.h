#pragma once

#include "app/workflows/output_file.h"
#include "core/experiment/study.h"
#include "core/job.h"

namespace auricle {

struct NewStudy {
    std::filesystem::path path{};
    /// A plan or a folder.
    std::filesystem::path source{};
    std::optional<Method> method{};
    Overwrite overwrite = Overwrite::Refuse;
    /// Like the method, it overrides the plan.
    std::optional<LoudnessTarget> loudness{};
};

struct CreatedStudy {
    Study study{};
    /// The layout that was recognised, if the source was a folder.
    std::string layout{};
    std::vector<std::string> warnings{};
};

/// Writes the whole study or, on any failure, nothing. If it replaces a study that has grades, that
/// one is kept under another name.
CreatedStudy createStudy(const NewStudy& request, const Job& job);

} // namespace auricle
