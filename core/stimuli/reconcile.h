#pragma once

#include "core/stimuli/stimulus.h"

#include <span>

namespace auricle {

/// Resamples if need be, and records it.
void matchRate(Stimulus& version, int rateHz);

/// Brings the versions of one item to the rate and timing of the first, which is the reference, and
/// cuts all to the stretch they share: padding would let a listener know a version by its silence.
/// Records each step. Throws Error if a version covers less than half of the reference.
void reconcile(std::span<Stimulus> versions, bool align);

} // namespace auricle
