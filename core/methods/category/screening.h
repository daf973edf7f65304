#pragma once

#include "core/stats/screening.h"

namespace auricle {

/// P.808's rule against listeners who give one vote to everything, and those of its further rules
/// that the user has asked for. Gold and trap trials are judged as in any method.
void screenByP808(Screening& screening, const PartRatings& part, const Panel& panel,
                  const ScreeningRules& rules);

} // namespace auricle
