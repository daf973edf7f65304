#pragma once

#include "core/dsp/sound.h"

namespace auricle {

/// Turns the order of Vorbis and Opus (left, centre, right, ..., LFE) into that of WAV and FLAC
/// (left, right, centre, LFE, ...). Returns false if the two are the same for this channel count.
bool reorderFromVorbis(Sound& sound);

} // namespace auricle
