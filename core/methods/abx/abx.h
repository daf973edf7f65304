#pragma once

#include "core/methods/method.h"

namespace auricle {

namespace methods {

Method abx();

} // namespace methods

} // namespace auricle
