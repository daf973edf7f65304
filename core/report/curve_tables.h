#pragma once

#include "core/report/document.h"

namespace auricle {

struct CurveSet;

/// A row for each earphone.
TextTable curveTable(const CurveSet& set);
/// What its columns mean.
std::string describeCurves(const CurveSet& set);
std::string preferenceLimits();

} // namespace auricle
