#include "core/experiment/scale.h"

#include "core/numbers.h"
#include "core/size_limits.h"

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
        std::ranges::transform(rules.presetFor(choice)->labels, std::back_inserter(labels),
                               translated);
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
    return snap(grade.value_or(middle()) + std::copysign(distance, by));
}

std::vector<double> Scale::categories() const {
    const double steps = withoutRoundingNoise((top - bottom) / step());
    std::vector<double> grades;
    for (int index = 0; steps < limits::kMaxScaleLabels && index <= steps; ++index) {
        grades.push_back(snap(bottom + index * step()));
    }
    return grades;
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

std::string LabelledScale::labelAt(double grade) const {
    for (std::size_t index = 0; namesPoints && index < labels.size(); ++index) {
        if (withoutRoundingNoise(valueOfLabel(index) - grade) == 0) {
            return labels[index];
        }
    }
    return {};
}

const ScaleRules::Preset* ScaleRules::presetFor(const ScaleChoice& choice) const {
    const auto chosen = std::ranges::find(presets, choice.preset, &Preset::key);
    if (chosen != presets.end()) {
        return &*chosen;
    }
    return presets.empty() ? nullptr : &presets.front();
}

Scale ScaleRules::scaleFor(const ScaleChoice& choice) const {
    if (freedom == Freedom::Categories && !choice.range && choice.hasLabels()) {
        return {1, static_cast<double>(labelsFor(*this, choice).size()), 0};
    }
    if (freedom == Freedom::Steps && choice.hasLabels()) {
        const double reach = static_cast<double>(labelsFor(*this, choice).size() - 1) / 2;
        return {-reach, reach, 0};
    }
    return freedom == Freedom::Steps || takesRange() ? choice.range.value_or(standard) : standard;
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
