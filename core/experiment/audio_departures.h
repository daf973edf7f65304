#pragma once

#include "core/experiment/departures.h"

namespace auricle {

using Findings = std::vector<Finding>;

/// The checklist's findings on a part's audio: its lengths, levels and faulty files.
Findings findAudioDepartures(const StudyPart& material);

} // namespace auricle
