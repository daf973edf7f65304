#pragma once

#include <span>
#include <string>
#include <vector>

namespace auricle {

enum class Correction { Hochberg, Holm };

/// The p-values, in the same order, adjusted so that each can be compared with the family's alpha.
std::vector<double> adjustedP(std::span<const double> p, Correction correction);

/// Letters for `count` things such that two share one unless they are a pair in `differing`.
/// "a" goes to thing 0. Gives nothing if the alphabet, in both cases, is too short.
std::vector<std::string>
groupLetters(std::size_t count, std::span<const std::pair<std::size_t, std::size_t>> differing);

} // namespace auricle
