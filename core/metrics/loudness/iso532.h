#pragma once

#include "core/metrics/calibration.h"
#include "core/metrics/meter.h"

#include <memory>

/// Zwicker's loudness after ISO 532-1, for one channel at 48 kHz in a free or diffuse field.
namespace auricle {

std::unique_ptr<Meter> makeIso532Meter(SoundField field);
std::unique_ptr<Meter> makeStationaryIso532Meter(SoundField field);

/// The stationary method from the levels of the 28 third octaves from 25 Hz to 12.5 kHz.
Reading loudnessOfThirdOctaves(std::span<const double> levelsDb, SoundField field);

} // namespace auricle
