#pragma once

#include "db/formats/tables/table.h"

namespace auricle {

/// Gives the part the stated scale, or the one that its scores suggest, and refuses a score that is
/// off it. BS.1116 ratings that have only a difference get the two grades that it implies.
void settleScale(PartRatings& part, std::optional<Scale> stated, const Table& table,
                 std::vector<std::string>& warnings);

} // namespace auricle
