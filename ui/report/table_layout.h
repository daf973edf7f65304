#pragma once

#include "core/report/document.h"
#include "ui/plot/drawing.h"

namespace auricle {

/// A drawing for each row, the headings first, all `widthPt` wide. Text wraps and numbers do not.
std::vector<Drawing> drawTableRows(const TextTable& table, double widthPt);

} // namespace auricle
