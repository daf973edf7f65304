#pragma once

#include "core/stats/screening.h"

namespace auricle {

/// Gives each listener the measures that are modelled on eGauge (ITU-R BS.2300). They compare with
/// the whole panel, before any screening.
void addAssessorMeasures(Screening& screening, const Panel& panel);

} // namespace auricle
