#pragma once

#include <optional>
#include <string_view>

namespace auricle {

enum class Method { Mushra, Mushr, Bs1116 };

constexpr std::string_view kReference = "reference";
constexpr std::string_view kLowAnchor = "anchor35";
constexpr std::string_view kMidAnchor = "anchor70";
constexpr std::string_view kMethodChoices = "mushra, mushr or bs1116";

/// The spelling in plans, studies and JSON.
std::string_view methodKey(Method method);
/// The spelling in prose.
std::string_view methodTitle(Method method);
/// Takes either spelling, in any case.
std::optional<Method> parseMethod(std::string_view text);

/// Whether only Auricle may give a condition this name, in any case.
bool isReservedCondition(std::string_view name);

/// The grades that a listener can give.
struct Scale {
    double bottom;
    double top;
    int decimals;

    double step() const;
    /// The nearest grade on the scale.
    double snap(double value) const;
};

Scale scaleOf(Method method);

} // namespace auricle
