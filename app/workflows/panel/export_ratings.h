#pragma once

#include "app/workflows/output/output_file.h"

namespace auricle {

/// Writes the counted ratings as a long CSV table, and returns how many there are.
std::size_t exportRatings(const std::filesystem::path& study, const std::filesystem::path& table,
                          Overwrite overwrite);

/// The same for the listeners and their answers to the questionnaire.
std::size_t exportPanel(const std::filesystem::path& study, const std::filesystem::path& table,
                        Overwrite overwrite);

} // namespace auricle
