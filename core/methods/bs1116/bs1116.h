#pragma once

#include "core/methods/method.h"

namespace auricle::methods {

/// The triple-stimulus method with hidden reference, ITU-R BS.1116-3.
Method bs1116();

} // namespace auricle::methods
