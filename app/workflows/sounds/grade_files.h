#pragma once

#include "core/metrics/peaq/grade.h"

#include <filesystem>

namespace auricle {

struct PeaqRequest {
    /// A file, or a folder whose files are paired by name with those of the test folders.
    std::filesystem::path reference{};
    std::vector<std::filesystem::path> tests{};
    peaq::Settings settings{};
};

struct GradedPair {
    std::filesystem::path reference{};
    std::filesystem::path test{};
    /// Which of the request's tests it came from.
    std::size_t argument = 0;
    peaq::Grade grade{};
};

struct GradedFiles {
    std::vector<GradedPair> pairs{};
    /// About files without a partner.
    std::vector<std::string> warnings{};
};

GradedFiles gradeFiles(const PeaqRequest& request, const Job& job);

} // namespace auricle
