#pragma once

#include "core/experiment/trial.h"

#include <span>

namespace auricle {

/// A whole session: for each part its training, if any, then its trials. The order of the trials
/// and the positions of the signals follow from the seed alone.
std::vector<Trial> drawTrials(const Study& study, Seed listenerSeed);

TrialNumber numberOf(std::span<const Trial> trials, std::size_t index);

} // namespace auricle
