#pragma once

#include "core/units.h"

#include <functional>
#include <optional>

class QWidget;

namespace auricle {

/// The level of the calibration tone's peaks.
constexpr Decibels kCalibrationToneDbfs{-20};

/// Lets the experimenter play the tone and enter what their meter reads. Returns the level of a
/// full-scale sine, or nothing if they cancel.
std::optional<Decibels> askForCalibration(QWidget& parent, std::optional<Decibels> fullScaleSplDb,
                                          const std::function<void(bool)>& playTone);

} // namespace auricle
