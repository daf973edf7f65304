#pragma once

#include "core/metrics/objective_scores.h"

namespace auricle {

/// Loudness, sharpness and roughness, in a free field.
Scorer meterScorer();

} // namespace auricle
