#pragma once

#include <span>
#include <vector>

namespace auricle {

/// The full convolution, of `signal.size() + kernel.size() - 1` samples. Neither may be empty.
std::vector<double> convolve(std::span<const double> signal, std::span<const double> kernel);

} // namespace auricle
