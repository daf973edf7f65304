#pragma once

#include "audio/devices/audio_device.h"

namespace auricle {

/// One direction of a stream.
struct StreamEnd {
    AudioDevice device{};
    Endpoint endpoint{};
    /// The device's channel for each of the stream's, from 0.
    std::vector<int> channels{};
};

/// It has an output, an input or both.
struct StreamSpec {
    std::optional<StreamEnd> output{};
    std::optional<StreamEnd> input{};
    int rateHz = 0;
    /// The buffer to ask for. JACK's is set by its server.
    std::optional<Seconds> latency{};

    const StreamEnd& main() const { return output ? *output : input.value(); }
};

constexpr int kBlockFrames = 256;
/// Three blocks: two are too few for most desktops.
constexpr Seconds kUsualLatency{0.016};

} // namespace auricle
