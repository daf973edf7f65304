#pragma once

#include "core/earphones/earphone_plan.h"

namespace auricle {

struct CurveRequest {
    std::vector<NamedResponse> earphones{};
    TargetChoice target{};
    RigCalibration calibration{};
};

struct ComparedCurves {
    CurveSet set{};
    /// For each earphone.
    std::vector<std::vector<std::string>> ownWarnings{};
    /// Those that concern all.
    std::vector<std::string> sharedWarnings{};

    std::vector<std::string> warnings() const;
};

ComparedCurves compareCurves(const CurveRequest& request);

/// Of the plan's earphones that have a response.
CurveRequest curveRequestOf(const EarphonePlan& plan);

} // namespace auricle
