#include "audio/channel_order.h"

#include <algorithm>
#include <map>
#include <vector>

namespace auricle {

std::span<const int> vorbisPlaces(int channels) {
    // Section 4.3.9 of the Vorbis I specification.
    static const std::map<int, std::vector<int>> orders{{3, {0, 2, 1}},
                                                        {5, {0, 2, 1, 3, 4}},
                                                        {6, {0, 2, 1, 5, 3, 4}},
                                                        {7, {0, 2, 1, 6, 5, 3, 4}},
                                                        {8, {0, 2, 1, 7, 5, 6, 3, 4}}};
    const auto order = orders.find(channels);
    return order == orders.end() ? std::span<const int>() : order->second;
}

void reorderChannels(std::span<float> interleaved, std::span<const int> places) {
    std::vector<float> frame(places.size());
    for (std::size_t start = 0; !places.empty() && start < interleaved.size();
         start += places.size()) {
        std::ranges::transform(places, frame.begin(),
                               [&](int place) { return interleaved[start + place]; });
        std::ranges::copy(frame, &interleaved[start]);
    }
}

} // namespace auricle
