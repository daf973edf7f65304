#pragma once

#include "app/workflows/output/output_file.h"
#include "core/chart.h"
#include "core/metrics/measure.h"

namespace auricle {

struct MeterRequest {
    std::vector<std::filesystem::path> files{};
    MeterSettings settings{};
    /// CSV files for the curves over time and the pattern over frequency; empty for none.
    std::filesystem::path curveOut{};
    std::filesystem::path patternOut{};
    /// The same for the band levels over time, which the settings have to ask for.
    std::filesystem::path bandsOut{};
    bool withCharts = false;
    /// Of the charts alone; null for English.
    const Catalogue* chartLanguage = LanguageScope::current();
    Overwrite overwrite = Overwrite::Refuse;
};

struct MeasuredFile {
    std::filesystem::path file{};
    /// Has no values if there is an error.
    Measurement measurement{};
    std::vector<Chart> charts{};
    std::string error{};
};

/// In the order of the request. A file that fails does not stop the others.
std::vector<MeasuredFile> measureFiles(const MeterRequest& request, const Job& job);

} // namespace auricle
