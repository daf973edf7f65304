#pragma once

#include "core/metrics/calibration.h"
#include "core/metrics/meter.h"

#include <memory>

namespace auricle {

/// For one channel at 44.1 kHz.
std::unique_ptr<Meter> makeRoughnessMeter(std::size_t blockSize, SoundField field);

/// The constant that makes the reference tone 1 asper: 1 kHz at 60 dB, fully modulated at 70 Hz.
double asperConstant(std::size_t blockSize);

} // namespace auricle
