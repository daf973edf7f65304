#pragma once

#include <chrono>
#include <cmath>
#include <compare>
#include <cstdint>

namespace auricle {

using Seconds = std::chrono::duration<double>;

/// A number with a unit. It is made from a plain number, and gives one, only when asked to, so one
/// unit cannot be passed or added for another.
template <typename Unit, typename Number>
class Amount {
public:
    constexpr Amount() = default;
    constexpr explicit Amount(Number value) : m_value(value) {}

    constexpr Number value() const { return m_value; }

    constexpr Amount operator+(Amount other) const { return Amount(m_value + other.m_value); }
    constexpr Amount operator-(Amount other) const { return Amount(m_value - other.m_value); }
    constexpr Amount operator-() const { return Amount(-m_value); }
    constexpr Amount operator*(Number factor) const { return Amount(m_value * factor); }
    constexpr auto operator<=>(const Amount&) const = default;

private:
    Number m_value{};
};

/// A length of, or a position in, a sound. A frame is one sample of every channel.
using Frames = Amount<struct FrameUnit, std::int64_t>;
/// A level or a change of level. The name of each says what it is relative to.
using Decibels = Amount<struct DecibelUnit, double>;
/// A factor on the samples.
using Gain = Amount<struct GainUnit, double>;

/// The subscript of a frame in a buffer of samples, for signal processing.
using FrameIndex = std::int64_t;

/// From `begin` up to, but not including, `end`.
template <typename Position>
struct Range {
    Position begin{};
    Position end{};

    Position length() const { return end - begin; }
    bool contains(Position frame) const { return frame >= begin && frame < end; }
    bool operator==(const Range&) const = default;
};

using FrameRange = Range<Frames>;
using IndexRange = Range<FrameIndex>;

inline FrameIndex toFrames(Seconds time, int rateHz) {
    return std::llround(time.count() * rateHz);
}

inline Seconds toSeconds(FrameIndex frames, int rateHz) {
    return Seconds(static_cast<double>(frames) / rateHz);
}

inline Seconds toSeconds(Frames frames, int rateHz) {
    return toSeconds(frames.value(), rateHz);
}

/// These two are for formulas.
inline double gainFromDb(double levelDb) {
    return std::pow(10.0, levelDb / 20.0);
}

inline double dbFromGain(double gain) {
    return 20.0 * std::log10(gain);
}

inline Gain gainOf(Decibels level) {
    return Gain(gainFromDb(level.value()));
}

} // namespace auricle
