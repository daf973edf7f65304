#pragma once

#include "app/workflows/analyze.h"

namespace auricle {

/// The results as tables on standard output, and their warnings on standard error.
void printAnalysis(const Analysis& analysis);

} // namespace auricle
