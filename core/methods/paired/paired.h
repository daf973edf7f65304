#pragma once

#include "core/methods/method.h"

namespace auricle::methods {

/// Paired comparison after ITU-R BS.1284.
Method paired();

} // namespace auricle::methods
