#pragma once

#include "core/methods/method.h"

namespace auricle {

namespace methods {

/// ITU-R BS.1534-3.
Method mushra();
/// The same without anchors.
Method mushr();

} // namespace methods

} // namespace auricle
