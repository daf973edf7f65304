#pragma once

#include "core/metrics/meter.h"
#include "core/metrics/models.h"

#include <memory>

namespace auricle {

/// ITU-R BS.1770 through libebur128. It takes samples relative to full scale, at their own rate and
/// in WAV's order of channels.
std::unique_ptr<Meter> makeBs1770Meter(const MeterSettings& settings, const SoundShape& shape);

} // namespace auricle
