#pragma once

#include "audio/devices/output_map.h"

#include <bit>

namespace auricle::test {

inline std::vector<std::optional<Speaker>> layout(std::uint32_t mask) {
    const std::vector<Speaker> speakers = speakersOf(SpeakerMask{mask}, std::popcount(mask));
    return {speakers.begin(), speakers.end()};
}

} // namespace auricle::test
