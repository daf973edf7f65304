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
    bool withCharts = false;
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
