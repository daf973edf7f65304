#pragma once

#include "core/dsp/sound.h"

#include <memory>
#include <span>
#include <vector>

namespace auricle {

/// Lays sounds of one rate out in time, for a player that has one position for all.

/// The shorter ones fade out at their own end, and go on in silence.
void padToLongest(std::span<std::shared_ptr<const Sound>> sounds);

struct JoinedSounds {
    Sound sound;
    std::vector<FrameRange> turns;
};

/// One after the other, each after half a second of silence. Mono goes to every channel.
JoinedSounds joinInTurn(std::span<const std::shared_ptr<const Sound>> sounds);

} // namespace auricle
