#pragma once

#include "core/experiment/plan.h"
#include "core/job.h"
#include "core/stimuli/stimulus.h"

namespace auricle {

/// Reads an item's files from `folder` and makes them ready to be played side by side: the
/// reference, then the conditions, then the method's anchors.
std::vector<Stimulus> prepareItem(const std::filesystem::path& folder, const PlannedPart& part,
                                  const PlannedItem& item, const Job& job);

} // namespace auricle
