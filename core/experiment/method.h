#pragma once

#include <optional>
#include <string>

namespace auricle {

enum class Method { Mushra, Mushr, Bs1116, Abx, Paired };

/// A trial has all versions of an item. In the other methods it has two.
constexpr bool isMultiStimulus(Method method) {
    return method == Method::Mushra || method == Method::Mushr;
}

/// The two signals of a trial are judged against each other, so one's grade settles the other's.
constexpr bool hasOneJudgement(Method method) {
    return method == Method::Abx || method == Method::Paired;
}

/// Signal 0 is the open reference, or X. A paired comparison has neither.
constexpr int firstSignalOf(Method method) {
    return method == Method::Paired ? 1 : 0;
}

constexpr std::string_view kReference = "reference";
constexpr std::string_view kLowAnchor = "anchor35";
constexpr std::string_view kMidAnchor = "anchor70";
constexpr std::string_view kMethodChoices = "mushra|mushr|bs1116|paired|abx";

/// The spelling in plans, studies and JSON.
std::string_view methodKey(Method method);
/// The spelling in prose.
std::string methodTitle(Method method);
/// Takes either spelling, in any case.
std::optional<Method> parseMethod(std::string_view text);

/// Whether only Auricle may give a condition this name, in any case.
bool isReservedCondition(std::string_view name);

/// The grades that a listener can give.
struct Scale {
    double bottom = 0;
    double top = 0;
    /// Of the steps, which count from the bottom.
    int decimals = 0;

    double step() const;
    /// The nearest grade on the scale.
    double snap(double value) const;
    /// Moved by at least one step. Without a grade yet, it starts from the middle.
    double nudged(std::optional<double> grade, double by) const;
    bool hasEndsOf(const Scale& other) const { return bottom == other.bottom && top == other.top; }
    bool operator==(const Scale&) const = default;
};

Scale scaleOf(Method method);
/// A scale known only by its ends. A short one is taken to have tenths.
Scale scaleBetween(double bottom, double top);

} // namespace auricle
