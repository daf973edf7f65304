#pragma once

#include "core/earphones/earphone_plan.h"

namespace auricle {

/// Each file is an impulse response or a curve, as its content shows. Adds to `warnings`.
std::vector<Response> loadResponses(const ResponseFiles& files, std::vector<std::string>& warnings);

} // namespace auricle
