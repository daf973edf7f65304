#pragma once

#include "core/report/document.h"

namespace auricle {

/// Lines up the columns for a terminal.
std::string formatTable(const TextTable& table);

} // namespace auricle
