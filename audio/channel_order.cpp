#include "audio/channel_order.h"

#include <algorithm>
#include <map>

namespace auricle {

bool reorderFromVorbis(Sound& sound) {
    // For each WAV channel, its place in section 4.3.9 of the Vorbis I specification.
    static const std::map<int, std::vector<int>> sources{{3, {0, 2, 1}},
                                                         {5, {0, 2, 1, 3, 4}},
                                                         {6, {0, 2, 1, 5, 3, 4}},
                                                         {7, {0, 2, 1, 6, 5, 3, 4}},
                                                         {8, {0, 2, 1, 7, 5, 6, 3, 4}}};
    const auto order = sources.find(sound.channels());
    if (order == sources.end()) {
        return false;
    }
    std::vector<float> frame(sound.channels());
    for (Frames index = 0; index < sound.frames(); ++index) {
        std::ranges::transform(order->second, frame.begin(),
                               [&](int channel) { return sound.at(index, channel); });
        std::ranges::copy(frame, &sound.at(index, 0));
    }
    return true;
}

} // namespace auricle
