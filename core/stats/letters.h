#pragma once

#include <map>
#include <span>
#include <string>

namespace auricle {

using ConditionPair = std::pair<std::size_t, std::size_t>;

/// Two listeners leave a test one degree of freedom, with which hardly anything differs.
constexpr std::size_t kFewestListenersForLetters = 3;

/// Letters for the conditions, such that two share one unless they are a pair in `differing`. "a"
/// goes to the first. Gives nothing if the alphabet, in both cases, is too short.
std::map<std::size_t, std::string> lettersOf(std::span<const std::size_t> byMean,
                                             std::span<const ConditionPair> differing);

} // namespace auricle
