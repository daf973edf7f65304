#pragma once

#include "db/formats/tables/table.h"

/// A reader for each kind of table. Each takes the table's rows to the end.
namespace auricle {

/// A row per rating, or a column per condition.
StudyRatings readPlainTable(Table& table, const TableOptions& options);

bool isWebMushraTable(const Table& table);
StudyRatings readWebMushraTable(Table& table, const TableOptions& options);

} // namespace auricle
