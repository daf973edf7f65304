#pragma once

#include "core/experiment/ratings.h"
#include "db/formats/tables/table.h"

namespace auricle {

/// Auricle's own long table as CSV, one rating to a row. docs/ratings.md explains the columns.
std::string formatRatingTable(const StudyRatings& study);

/// Whichever release exported it.
bool isExportedTable(const Table& table);
StudyRatings readExportedTable(Table& table, const TableOptions& options);

} // namespace auricle
