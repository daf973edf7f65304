#pragma once

#include "core/methods/method.h"

namespace auricle::methods {

Method abx();

} // namespace auricle::methods
