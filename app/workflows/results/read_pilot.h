#pragma once

#include "app/workflows/results/analyze.h"
#include "core/stats/panel_advice.h"

namespace auricle {

struct Pilot {
    Method method = usualMethod();
    /// Empty unless the scores are grades.
    PilotFigures figures{};
    std::size_t listeners = 0;
    std::vector<std::string> warnings{};
    std::optional<Scale> scale{};
};

/// Of the request's first part or attribute. Sessions that are marked as pilot runs count here.
Pilot readPilot(AnalysisRequest request, const Job& job);

} // namespace auricle
