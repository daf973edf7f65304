#pragma once

#include "core/dsp/sound.h"

#include <span>
#include <string_view>

namespace auricle::demo {

struct Excerpt {
    std::string_view name;
    /// About ten seconds in stereo, with room for the listener's level trim.
    Sound (*synthesise)();
};

std::span<const Excerpt> excerpts();

} // namespace auricle::demo
