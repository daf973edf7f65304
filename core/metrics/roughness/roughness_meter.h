#pragma once

#include "core/metrics/models.h"

#include <memory>

namespace auricle {

namespace models {

Model roughness();

} // namespace models

/// The constant that makes the reference tone 1 asper: 1 kHz at 60 dB, fully modulated at 70 Hz.
double asperConstant(std::size_t blockSize);

} // namespace auricle
