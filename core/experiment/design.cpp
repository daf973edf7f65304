#include "core/experiment/design.h"

#include "core/language.h"
#include "core/text.h"

#include <algorithm>

namespace auricle {
namespace {

std::vector<std::string> standardLabels(Method method) {
    if (method == Method::Bs1116) {
        return {marked("Imperceptible"), marked("Perceptible, but not annoying"),
                marked("Slightly annoying"), marked("Annoying"), marked("Very annoying")};
    }
    if (method == Method::Paired) {
        return {marked("Much better"), marked("Better"),         marked("Slightly better"),
                marked("The same"),    marked("Slightly worse"), marked("Worse"),
                marked("Much worse")};
    }
    if (method == Method::Abx) {
        return {};
    }
    return {marked("Excellent"), marked("Good"), marked("Fair"), marked("Poor"), marked("Bad")};
}

} // namespace

std::vector<std::string> widthLabels() {
    return {marked("Much wider"), marked("Wider"), marked("The same"), marked("Narrower"),
            marked("Much narrower")};
}

LabelledScale LabelledScale::of(Method method, const Scale& scale,
                                const std::vector<std::string>& ownLabels) {
    LabelledScale labelled{scale, method == Method::Abx ? std::vector<std::string>() : ownLabels};
    if (ownLabels.empty() && scale.hasEndsOf(scaleOf(method))) {
        labelled.labels = standardLabels(method);
    }
    std::ranges::transform(labelled.labels, labelled.labels.begin(), translated);
    labelled.namesPoints =
        !isMultiStimulus(method) ||
        static_cast<double>(labelled.labels.size()) == scale.top - scale.bottom + 1;
    return labelled;
}

double LabelledScale::valueOfLabel(std::size_t index) const {
    const auto place = static_cast<double>(index);
    const auto count = static_cast<double>(labels.size());
    return scale.top -
           (scale.top - scale.bottom) * (namesPoints ? place / (count - 1) : (place + 0.5) / count);
}

Scale PartSettings::scale() const {
    if (method == Method::Paired && !labels.empty()) {
        const double reach = static_cast<double>(labels.size() - 1) / 2;
        return {-reach, reach, 0};
    }
    return ownScale && method != Method::Bs1116 && method != Method::Abx ? *ownScale
                                                                         : scaleOf(method);
}

TrialRules PartSettings::rules() const {
    return {method, LabelledScale::of(method, scale(), labels), looping, restartOnSwitch};
}

std::vector<std::string_view> PartSettings::madeAnchors() const {
    std::vector<std::string_view> names;
    if (method == Method::Mushra && lowAnchor == kLowAnchor) {
        names.push_back(kLowAnchor);
    }
    if (method == Method::Mushra && midAnchor == kMidAnchor) {
        names.push_back(kMidAnchor);
    }
    return names;
}

std::size_t PartSettings::distinctTrials(std::size_t versions) const {
    if (isMultiStimulus(method)) {
        return 1;
    }
    return method == Method::Paired && baseline.empty() ? versions * (versions - 1) / 2
                                                        : versions - 1;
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
