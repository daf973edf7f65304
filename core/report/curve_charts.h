#pragma once

#include "core/chart.h"
#include "core/earphones/predicted_preference.h"

namespace auricle {

enum class CurveView { Response, Error, Balance, Distortion };

constexpr std::array<std::pair<std::string_view, CurveView>, 4> kCurveViews{
    {{"response", CurveView::Response},
     {"error", CurveView::Error},
     {"balance", CurveView::Balance},
     {"distortion", CurveView::Distortion}}};

enum class EarsShown { Both, Mean };

/// All earphones on one plot. It has no curves if the set has nothing of that kind.
Chart curveChart(const CurveSet& set, CurveView view, EarsShown ears = EarsShown::Both);

/// Those views that have curves.
std::vector<Chart> curveCharts(const CurveSet& set, EarsShown ears = EarsShown::Both);

/// What it takes for a view to have any.
std::string whyNoCurves(CurveView view);

} // namespace auricle
