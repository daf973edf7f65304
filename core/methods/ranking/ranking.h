#pragma once

#include "core/methods/method.h"

namespace auricle::methods {

/// All versions, put in order. The score is the rank, from 1 for the best.
Method ranking();

} // namespace auricle::methods
