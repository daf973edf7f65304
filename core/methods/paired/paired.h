#pragma once

#include "core/methods/method.h"

namespace auricle {

namespace methods {

/// Paired comparison after ITU-R BS.1284.
Method paired();

} // namespace methods

} // namespace auricle
