#pragma once

#include "core/stats/screening.h"

namespace auricle {

/// Fills in each listener's agreement with the others and with themselves. Neither excludes anyone.
void addReliability(Screening& screening, const Panel& panel);

} // namespace auricle
