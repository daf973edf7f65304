#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace auricle {

/// The distribution of a curve of any length, in bounded memory. It is exact for the first 2^18
/// values; with more, each is rounded by up to one part in 4096.
class Percentiles {
public:
    /// Takes values that are finite and not negative.
    void add(float value);

    /// The value exceeded for this share of the time, interpolated linearly. Nothing if empty.
    std::optional<double> exceeded(double percent);

private:
    void roundIntoCounts();

    std::vector<float> m_recent;
    std::map<float, std::int64_t> m_counts;
    std::int64_t m_counted = 0;
};

} // namespace auricle
