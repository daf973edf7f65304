#pragma once

#include "core/dsp/sound.h"
#include "core/experiment/objective_scores.h"
#include "core/job.h"

namespace auricle {

/// Every objective score of some versions of one item. The meters assume a free field. Without a
/// reference there is no PEAQ.
std::vector<StimulusScores> scoreStimuli(const Sound* reference, std::span<const Sound> versions,
                                         double meterSplDb, double peaqSplDb, const Job& job);

} // namespace auricle
