#pragma once

#include "core/metrics/models.h"

namespace auricle::models {

/// Zwicker's loudness after ISO 532-1.
Model iso532();
Model iso532Stationary();

} // namespace auricle::models
