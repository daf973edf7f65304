#pragma once

#include "core/experiment/ratings.h"

#include <array>

namespace auricle {

/// The values of the column "role".
constexpr std::array<std::pair<std::string_view, std::string ConditionRoles::*>, 3> kRoleKeys{
    {{"reference", &ConditionRoles::reference},
     {"low_anchor", &ConditionRoles::lowAnchor},
     {"mid_anchor", &ConditionRoles::midAnchor}}};

/// The long table as CSV, one rating to a row. docs/ratings.md explains the columns.
std::string formatRatingTable(const StudyRatings& study);

std::vector<std::string_view> exportedHeadings();

} // namespace auricle
