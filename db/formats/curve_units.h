#pragma once

#include <string_view>

namespace auricle {

enum class CurveUnit { Db, Volts, Pascals, Ohms };

/// What the heading of a column of levels says; decibels unless it names another unit.
CurveUnit unitOfHeading(std::string_view heading);

/// In dB re 1 V or 20 µPa. Not finite for a voltage or a pressure that is not above zero.
double inDecibels(double value, CurveUnit unit);

} // namespace auricle
