#pragma once

#include <chrono>
#include <cmath>
#include <cstdint>

namespace auricle {

/// A count of, or a position among, sample frames (one sample of every channel).
using Frames = std::int64_t;
using Seconds = std::chrono::duration<double>;

/// The frames from `begin` up to, but not including, `end`.
struct FrameRange {
    Frames begin = 0;
    Frames end = 0;

    Frames length() const { return end - begin; }
    bool contains(Frames frame) const { return frame >= begin && frame < end; }
    bool operator==(const FrameRange&) const = default;
};

inline Frames toFrames(Seconds time, int rateHz) {
    return std::llround(time.count() * rateHz);
}

inline Seconds toSeconds(Frames frames, int rateHz) {
    return Seconds(static_cast<double>(frames) / rateHz);
}

inline double gainFromDb(double levelDb) {
    return std::pow(10.0, levelDb / 20.0);
}

inline double dbFromGain(double gain) {
    return 20.0 * std::log10(gain);
}

} // namespace auricle
