#pragma once

#include "core/methods/method.h"

/// The category ratings of ITU-T P.800 and P.835: a trial plays by itself, and gets one vote.
namespace auricle::methods {

Method acr();
Method p835();
Method dcr();
Method ccr();

} // namespace auricle::methods
