#pragma once

#include <optional>
#include <string_view>

namespace auricle {

/// ABX results can be read and analysed, but not yet collected.
enum class Method { Mushra, Mushr, Bs1116, Abx };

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

/// As parseMethod, but only among kMethodChoices.
std::optional<Method> parseRunnableMethod(std::string_view text);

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
/// A scale known only by its ends. A short one is taken to have tenths.
Scale scaleBetween(double bottom, double top);

} // namespace auricle
