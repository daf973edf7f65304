#pragma once

#include "core/methods/method.h"

namespace auricle::methods {

/// ITU-R BS.1534-3.
Method mushra();
/// The same without anchors.
Method mushr();

} // namespace auricle::methods
