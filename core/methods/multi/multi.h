#pragma once

#include "core/methods/method.h"

namespace auricle::methods {

/// All versions side by side. It needs no reference and demands no top grade.
Method multi();

} // namespace auricle::methods
