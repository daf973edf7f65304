#include "core/experiment/design.h"

#include "core/language.h"
#include "core/text.h"

#include <algorithm>

namespace auricle {

TrialScreen PartSettings::screen(Stage stage) const {
    TrialTask task = method->task(scale());
    if (stage == Stage::Familiarisation) {
        task = {task.open == OpenSignal::None ? OpenSignal::None : OpenSignal::Reference,
                {},
                AnswerKind::None,
                {},
                {}};
    }
    return {std::move(task), grading(), looping, restartOnSwitch};
}

std::vector<std::string_view> PartSettings::madeAnchors() const {
    std::vector<std::string_view> names;
    if (method->material.anchors && anchors.low == kLowAnchor) {
        names.push_back(kLowAnchor);
    }
    if (method->material.anchors && anchors.mid == kMidAnchor) {
        names.push_back(kMidAnchor);
    }
    return names;
}

std::size_t PartSettings::presentedTrials(std::size_t distinct) const {
    return repeats *
           (trialsPerListener > 0 ? std::min<std::size_t>(distinct, trialsPerListener) : distinct);
}

bool Question::accepts(std::string_view answer) const {
    if (answer.empty()) {
        return !required;
    }
    if (kind == Kind::Number) {
        const std::optional<double> value = parseNumber(answer);
        return value && *value >= least.value_or(*value) && *value <= most.value_or(*value);
    }
    return kind == Kind::Text || std::ranges::count(choices, answer) > 0;
}

} // namespace auricle
