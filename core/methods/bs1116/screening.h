#pragma once

#include "core/stats/screening.h"

namespace auricle {

/// Each listener's difference grades must lie below zero, easy material aside.
void screenByBs1116(Screening& screening, const PartRatings& part, const Panel& panel,
                    const ScreeningRules& rules);

} // namespace auricle
