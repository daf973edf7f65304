#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string_view>
#include <utility>
#include <vector>

namespace auricle {

/// Never negative, so that it fits SQLite's integers and reads the same everywhere.
using Seed = std::int64_t;
/// A double holds every whole number up to here.
constexpr double kLargestTypedSeed = 1e15;

Seed freshSeed();

/// A seed for one named use of `parent`, unrelated to that of any other name.
Seed deriveSeed(Seed parent, std::string_view name);

/// Gives the same draws on every platform, which the standard's distributions do not. The generator
/// is SplitMix64, as a bootstrap takes hundreds of millions of draws.
class Random {
public:
    using result_type = std::uint64_t;

    explicit Random(Seed seed) : m_state(static_cast<std::uint64_t>(seed)) {}

    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }
    result_type operator()() {
        result_type bits = m_state += 0x9E37'79B9'7F4A'7C15;
        bits = (bits ^ (bits >> 30U)) * 0xBF58'476D'1CE4'E5B9;
        bits = (bits ^ (bits >> 27U)) * 0x94D0'49BB'1331'11EB;
        return bits ^ (bits >> 31U);
    }

    /// One of 0 to `count - 1`, equally likely to one part in 2^40 / `count`. `count` is below
    /// 2^24.
    std::size_t below(std::size_t count) { return ((*this)() >> 24U) * count >> 40U; }
    double uniform(double low, double high);
    double normal(double mean, double sd);

    template <typename T>
    void shuffle(std::vector<T>& values) {
        for (std::size_t count = values.size(); count > 1; --count) {
            std::swap(values[count - 1], values[below(count)]);
        }
    }

private:
    std::uint64_t m_state;
};

} // namespace auricle
