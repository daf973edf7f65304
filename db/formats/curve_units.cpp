#include "db/formats/curve_units.h"

#include "core/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace auricle {

CurveUnit unitOfHeading(std::string_view heading) {
    using enum CurveUnit;
    constexpr auto kUnits =
        std::to_array<std::pair<std::string_view, CurveUnit>>({{"v", Volts},
                                                               {"vrms", Volts},
                                                               {"mv", Volts},
                                                               {"mvrms", Volts},
                                                               {"volts", Volts},
                                                               {"pa", Pascals},
                                                               {"pascals", Pascals},
                                                               {"ohm", Ohms},
                                                               {"ohms", Ohms},
                                                               {"Ω", Ohms}});
    // A unit stands alone or in brackets. Elsewhere such a word is part of a name, as in "DT 770 80
    // ohm".
    const std::string lower = asciiLower(trimmed(heading));
    const std::size_t start = lower.find_last_of("([") + 1;
    const std::string unit = lower.substr(start, lower.find_first_of(")]", start) - start);
    return lower.find("db") == std::string::npos ? findChoice(kUnits, trimmed(unit)).value_or(Db)
                                                 : Db;
}

double inDecibels(double value, CurveUnit unit) {
    constexpr double kHearingThresholdPa = 20e-6;
    return unit == CurveUnit::Db
               ? value
               : 20 * std::log10(value / (unit == CurveUnit::Pascals ? kHearingThresholdPa : 1));
}

} // namespace auricle
