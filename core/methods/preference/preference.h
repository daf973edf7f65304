#pragma once

#include "core/methods/method.h"

namespace auricle::methods {

/// A or B.
Method preference();

} // namespace auricle::methods
