#pragma once

#include <array>
#include <span>
#include <vector>

namespace auricle {

/// Halves the sample rate behind an eighth-order elliptic low-pass: within ±0.025 dB up to a fifth
/// of the input rate, and 80 dB down from 0.26 of it.
class Halver {
public:
    /// Takes an even number of samples. The result is valid until the next call.
    std::span<const double> process(std::span<const double> samples);

private:
    std::array<double, 8> m_state{};
    std::vector<double> m_output;
};

} // namespace auricle
