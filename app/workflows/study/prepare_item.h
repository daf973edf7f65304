#pragma once

#include "core/experiment/plan.h"
#include "core/job.h"
#include "core/stimuli/stimulus.h"

namespace auricle {

/// Gives the audio with this hash from the study that is being revised.
using StoredAudio = std::function<Sound(const std::string& hash)>;

bool canMakeStandardAnchor(std::string_view name, int rateHz);

/// Reads an item's files from `folder` and makes them ready to be played side by side: the
/// reference, then the conditions, then the method's anchors.
std::vector<Stimulus> prepareItem(const std::filesystem::path& folder, const PlannedPart& part,
                                  const PlannedItem& item, const StoredAudio& stored,
                                  const Job& job);

} // namespace auricle
