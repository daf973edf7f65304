#pragma once

#include "core/dsp/alignment.h"
#include "core/dsp/sound_source.h"

namespace auricle {

/// As findAlignment, for sounds of any length, of which it reads only the beginning. A quick look
/// at the first sound settles most pairs.
std::optional<Alignment> findStreamAlignment(SoundSource& reference, SoundSource& test);

} // namespace auricle
