#pragma once

#include "core/dsp/sound.h"

#include <string_view>

/// Invented transducers on an invented artificial ear.
namespace auricle::demo {

struct SyntheticEarphone {
    std::string_view name;
    std::string_view file;
    Sound impulse;
};

/// Each seating differs a little in the treble.
Sound monitorImpulse(int seating);
std::vector<SyntheticEarphone> syntheticEarphones();

} // namespace auricle::demo
