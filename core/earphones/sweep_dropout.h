#pragma once

#include "core/earphones/sweep_division.h"

namespace auricle {

struct Dropout {
    /// In the recording.
    Seconds time;
    /// Where it harms the response most.
    double hertz;
};

/// The worst place at which the sweep whose response peaks at `peak` was muted, cut, repeated or
/// drowned, if that harms the response. A transducer gives nothing before it is driven, whereas a
/// break in the sweep rings as much before the peak as after it.
std::optional<Dropout> findDropout(const SweepDivision& division, FrameIndex peak);

} // namespace auricle
