#pragma once

#include "core/earphones/earphone_plan.h"
#include "core/earphones/rig_correction.h"

namespace auricle {

/// Each file is an impulse response or a curve, as its content shows. These add to `warnings`.

Response loadResponse(const std::filesystem::path& path, std::vector<std::string>& warnings);
/// One for each seating. Files that are named as ears are taken as such.
std::vector<Response> loadResponses(const ResponseFiles& given, std::vector<std::string>& warnings,
                                    const RigCorrection& correction = {});
/// The power mean of each ear's seatings.
Response loadMeanResponse(const ResponseFiles& given, std::vector<std::string>& warnings);

RigCorrection loadCorrection(const RigCalibration& calibration, std::vector<std::string>& warnings);

} // namespace auricle
