#pragma once

#include "db/formats/tables/table.h"

namespace auricle {

/// The stated scale if the part's method allows one, or else the one that its scores suggest.
Scale scaleOfTable(const PartRatings& part, std::optional<Scale> stated, const Table& table,
                   std::vector<std::string>& warnings);

} // namespace auricle
