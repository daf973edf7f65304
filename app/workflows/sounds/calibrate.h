#pragma once

#include "core/metrics/calibration.h"

#include <filesystem>

namespace auricle {

struct CalibrationRequest {
    /// Its level is replaced if one of the two below is set.
    Calibration stated{};
    bool samplesArePascals = false;
    /// A recording of a calibrator's tone.
    std::filesystem::path calibrator{};
    Decibels calibratorSplDb{94};
};

Calibration calibrate(const CalibrationRequest& request);

} // namespace auricle
