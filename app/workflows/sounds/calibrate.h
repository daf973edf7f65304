#pragma once

#include "core/metrics/calibration.h"

#include <filesystem>

namespace auricle {

struct CalibrationRequest {
    /// Its level holds unless one of the three below is set.
    Calibration assumed{};
    std::optional<Decibels> fullScaleSplDb{};
    bool samplesArePascals = false;
    /// A recording of a calibrator's tone.
    std::filesystem::path calibrator{};
    Decibels calibratorSplDb{94};
};

Calibration calibrate(const CalibrationRequest& request);

} // namespace auricle
