#pragma once

#include "core/methods/method.h"

namespace auricle {

/// Section 4.1.2: the hidden reference must be graded high, and the mid anchor must not.
void screenByBs1534(Screening& screening, const PartRatings& part, const Panel& panel,
                    const ScreeningRules& rules);

/// The anchors, the size of a trial and the number of items.
void checkByBs1534(const PartRatings& part, const StudyPart* material,
                   std::span<const std::size_t> signalsByItem, std::vector<Finding>& found);

} // namespace auricle
