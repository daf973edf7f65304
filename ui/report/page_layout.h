#pragma once

#include "core/report/document.h"
#include "core/stats/analysis.h"
#include "ui/plot/drawing.h"

namespace auricle {

/// Sets a report on A4 pages.
std::vector<Drawing> layOutPages(const Document& document, const Analysis& analysis);

} // namespace auricle
