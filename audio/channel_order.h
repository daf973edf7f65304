#pragma once

#include <span>

namespace auricle {

/// For each channel of WAV, its place in Ogg Vorbis. Empty if the two orders are the same.
std::span<const int> vorbisPlaces(int channels);

void reorderChannels(std::span<float> interleaved, std::span<const int> places);

} // namespace auricle
