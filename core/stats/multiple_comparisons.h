#pragma once

#include <span>
#include <vector>

namespace auricle {

enum class Correction { Hochberg, Holm };

/// The p-values, in the same order, adjusted so that each can be compared with the family's alpha.
std::vector<double> adjustedP(std::span<const double> p, Correction correction);

} // namespace auricle
