#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <string_view>
#include <utility>
#include <vector>

namespace auricle {

/// Never negative, so that it fits SQLite's integers and reads the same everywhere.
using Seed = std::int64_t;

Seed freshSeed();

/// A seed for one named use of `parent`, unrelated to that of any other name.
Seed deriveSeed(Seed parent, std::string_view name);

/// Gives the same draws on every platform, which the standard's distributions do not.
class Random {
public:
    explicit Random(Seed seed) : m_engine(static_cast<std::uint64_t>(seed)) {}

    /// One of 0 to `count - 1`, each equally likely.
    std::size_t below(std::size_t count);
    double uniform(double low, double high);
    double normal(double mean, double sd);

    template <typename T>
    void shuffle(std::vector<T>& values) {
        for (std::size_t count = values.size(); count > 1; --count) {
            std::swap(values[count - 1], values[below(count)]);
        }
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace auricle
