#pragma once

#include "app/workflows/output_file.h"

namespace auricle {

/// Writes the counted ratings as a long CSV table, and returns how many there are.
std::size_t exportRatings(const std::filesystem::path& study, const std::filesystem::path& table,
                          Overwrite overwrite);

} // namespace auricle
