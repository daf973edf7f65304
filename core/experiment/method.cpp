#include "core/experiment/method.h"

#include "core/language.h"
#include "core/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace auricle {
namespace {

struct MethodFacts {
    Method method;
    std::string_view key;
    std::string_view title;
    Scale scale;
};

constexpr std::array<MethodFacts, 5> kMethods{{
    {Method::Mushra, "mushra", "MUSHRA", {0, 100, 0}},
    {Method::Mushr, "mushr", "MUSHR", {0, 100, 0}},
    {Method::Bs1116, "bs1116", "BS.1116", {1, 5, 1}},
    {Method::Abx, "abx", "ABX", {0, 1, 0}},
    {Method::Paired, "paired", marked("Paired comparison"), {-3, 3, 0}},
}};

const MethodFacts& factsOf(Method method) {
    return *std::ranges::find(kMethods, method, &MethodFacts::method);
}

} // namespace

std::string_view methodKey(Method method) {
    return factsOf(method).key;
}

std::string methodTitle(Method method) {
    return translated(factsOf(method).title);
}

std::optional<Method> parseMethod(std::string_view text) {
    const std::string lower = asciiLower(trimmed(text));
    for (const MethodFacts& facts : kMethods) {
        if (lower == facts.key || lower == asciiLower(facts.title)) {
            return facts.method;
        }
    }
    return std::nullopt;
}

bool isReservedCondition(std::string_view name) {
    const std::string lower = asciiLower(name);
    return lower == kReference || lower == kLowAnchor || lower == kMidAnchor;
}

double Scale::step() const {
    return std::pow(10.0, -decimals);
}

double Scale::snap(double value) const {
    // Dividing by a whole number gives the double nearest to 4.3; multiplying by 0.1 does not.
    const double stepsPerUnit = std::pow(10.0, decimals);
    const double steps = std::round((std::clamp(value, bottom, top) - bottom) * stepsPerUnit);
    return std::min((bottom * stepsPerUnit + steps) / stepsPerUnit, top);
}

double Scale::nudged(std::optional<double> grade, double by) const {
    // A little less, so that a middle between two steps goes to the nearer.
    const double distance = std::max(std::abs(by), step()) - step() / 1000;
    return snap(grade.value_or((bottom + top) / 2) + std::copysign(distance, by));
}

Scale scaleBetween(double bottom, double top) {
    return {bottom, top, top - bottom > 10 ? 0 : 1};
}

Scale scaleOf(Method method) {
    return factsOf(method).scale;
}

} // namespace auricle
