#pragma once

#include "core/metrics/objective_scores.h"
#include "core/metrics/peaq/network.h"

namespace auricle::peaq {

constexpr std::array<std::pair<Metric, Version>, 2> kGrades{
    {{{"peaq_basic_odg", marked("PEAQ Basic (ODG)"), true}, Version::Basic},
     {{"peaq_advanced_odg", marked("PEAQ Advanced (ODG)"), true}, Version::Advanced}}};

/// Both grades, for items that have a reference.
Scorer scorer();

} // namespace auricle::peaq
