#include "core/experiment/scale.h"

#include <algorithm>
#include <cmath>

namespace auricle {
namespace {

std::vector<std::string> labelsFor(const ScaleRules& rules, const ScaleChoice& choice) {
    if (rules.freedom == ScaleRules::Freedom::None) {
        return {};
    }
    std::vector<std::string> labels = choice.labels;
    if (labels.empty()) {
        const auto chosen =
            std::ranges::find(rules.presets, choice.preset, &ScaleRules::Preset::key);
        std::ranges::transform(
            (chosen == rules.presets.end() ? rules.presets.front() : *chosen).labels,
            std::back_inserter(labels), translated);
    }
    return labels;
}

} // namespace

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

std::string Scale::format(double grade) const {
    // An even number of steps about zero lies on halves.
    const std::string number = fmt::format(
        "{:.{}f}", std::abs(grade), std::max(decimals, bottom == std::round(bottom) ? 0 : 1));
    if (grade < 0) {
        return "−" + number;
    }
    return bottom < 0 && grade > 0 ? '+' + number : number;
}

Scale scaleBetween(double bottom, double top) {
    return {bottom, top, top - bottom > 10 ? 0 : 1};
}

double LabelledScale::valueOfLabel(std::size_t index) const {
    const auto place = static_cast<double>(index);
    const auto count = static_cast<double>(labels.size());
    return scale.top -
           (scale.top - scale.bottom) * (namesPoints ? place / (count - 1) : (place + 0.5) / count);
}

Scale ScaleRules::scaleFor(const ScaleChoice& choice) const {
    if (freedom == Freedom::Steps && choice.hasLabels()) {
        const double reach = static_cast<double>(labelsFor(*this, choice).size() - 1) / 2;
        return {-reach, reach, 0};
    }
    return freedom == Freedom::Steps || freedom == Freedom::Range ? choice.range.value_or(standard)
                                                                  : standard;
}

LabelledScale ScaleRules::labelled(const Scale& scale, const ScaleChoice& choice) const {
    LabelledScale result{scale};
    if (choice.hasLabels() || scale.hasEndsOf(standard)) {
        result.labels = labelsFor(*this, choice);
    }
    result.namesPoints = freedom != Freedom::Range ||
                         static_cast<double>(result.labels.size()) == scale.top - scale.bottom + 1;
    return result;
}

} // namespace auricle
