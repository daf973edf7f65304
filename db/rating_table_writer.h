#pragma once

#include "core/experiment/ratings.h"

namespace auricle {

/// The long table as CSV, one rating to a row. docs/commands.md lists the columns.
std::string formatRatingTable(const StudyRatings& study);

} // namespace auricle
