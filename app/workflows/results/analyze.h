#pragma once

#include "core/experiment/left_out.h"
#include "core/experiment/study.h"
#include "core/experiment/table_options.h"
#include "core/stats/analysis.h"

#include <filesystem>
#include <set>

namespace auricle {

struct AnalysisRequest {
    /// A study or a table of ratings.
    std::filesystem::path source{};
    /// For a study, only the roles apply.
    TableOptions table{};
    AnalysisOptions options{};
    /// From 1; all parts if empty.
    std::optional<int> part{};
    /// All if empty.
    std::string attribute{};
    LeftOut leftOut{};
    /// If set, the options that are saved with the study apply, except for those with these keys.
    std::optional<std::set<std::string>> statedOptions{};
    bool countsPilotRuns = false;
    /// The conditions go by their display names, and these details come before the study's own.
    bool isForReaders = false;
    ReportDetails details{};
};

struct AnalyzedStudy {
    Analysis analysis{};
    /// Nothing for ratings that came without audio.
    std::optional<Study> study{};
};

AnalyzedStudy analyze(const AnalysisRequest& request, const Job& job);

void saveAnalysisOptions(const std::filesystem::path& study, const AnalysisOptions& options);

} // namespace auricle
