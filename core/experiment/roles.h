#pragma once

#include "core/text.h"

namespace auricle {

constexpr std::string_view kReference = "reference";
constexpr std::string_view kLowAnchor = "anchor35";
constexpr std::string_view kMidAnchor = "anchor70";

/// Whether only Auricle may give a condition this name, in any case.
inline bool isReservedCondition(std::string_view name) {
    const std::string lower = asciiLower(name);
    return lower == kReference || lower == kLowAnchor || lower == kMidAnchor;
}

} // namespace auricle
