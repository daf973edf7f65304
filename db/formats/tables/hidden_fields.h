#pragma once

#include "db/formats/tables/table.h"

namespace auricle {

/// Where a table has its conditions inside file names, trial ids or headings, or its listeners in
/// headings, adds the option that reads them and says so. It leaves alone what the user has named.
void findHiddenFields(const Table& table, TableOptions& options,
                      std::vector<std::string>& warnings);

} // namespace auricle
