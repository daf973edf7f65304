#pragma once

#include "core/metrics/models.h"

namespace auricle::models {

/// ITU-R BS.1770. It takes channels in WAV's order.
Model bs1770();

} // namespace auricle::models
