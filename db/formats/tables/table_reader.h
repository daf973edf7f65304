#pragma once

#include "db/formats/tables/table_options.h"

#include <filesystem>

namespace auricle {

/// Reads a long or wide table, one of webMUSHRA's result files, or Auricle's own export. Throws
/// Error, with the line and the cause, at what is ambiguous, duplicated or off the scale.
StudyRatings readRatingTable(const std::filesystem::path& path, const TableOptions& options);
StudyRatings parseRatingTable(std::string_view text, const std::string& fileName,
                              const TableOptions& stated);

} // namespace auricle
