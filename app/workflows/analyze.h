#pragma once

#include "core/experiment/method.h"
#include "core/stats/summary.h"

#include <filesystem>
#include <string>
#include <vector>

namespace auricle {

struct ConditionResult {
    std::string condition;
    Summary summary;
};

struct PartAnalysis {
    std::string title{};
    Method method = Method::Mushra;
    std::size_t listeners = 0;
    std::vector<ConditionResult> conditions{};
    std::vector<std::string> warnings{};
};

struct Analysis {
    std::string title{};
    bool simulated = false;
    std::vector<PartAnalysis> parts{};
};

/// Means with 95 % intervals, pooled over listeners and items.
Analysis analyze(const std::filesystem::path& study);

} // namespace auricle
