#include "db/formats/plans/design_fields.h"

#include "core/experiment/plan_editing.h"
#include "core/size_limits.h"

namespace auricle {
namespace {

constexpr auto kScaleKeys = std::to_array<std::string_view>({"labels", "bottom", "top", "step"});
constexpr auto kAnchorKeys = std::to_array<std::string_view>({"low", "mid"});
constexpr auto kQuestionKeys =
    std::to_array<std::string_view>({"label", "type", "required", "min", "max", "choices"});
constexpr auto kStepDecimals =
    std::to_array<std::pair<std::string_view, int>>({{"1", 0}, {"0.1", 1}, {"0.01", 2}});

std::vector<std::string> readNames(const YamlField& list) {
    std::vector<std::string> names;
    for (const YamlField& element : list.elements()) {
        names.push_back(normalName(element.text()));
    }
    std::erase(names, "");
    return names;
}

Method readMethod(const YamlField& field) {
    const std::optional<Method> method = parseMethod(field.text());
    if (!method) {
        field.reject(phrase("'{}' is not a method that Auricle can run. Write one of {}.",
                            field.text(), kMethodChoices));
    }
    return *method;
}

Scale readRange(const YamlField& field, const YamlRecord& record, Method method) {
    if (!isMultiStimulus(method)) {
        field.reject(
            phrase("only MUSHRA and MUSHR take a range of their own. Keep just the labels."));
    }
    Scale scale = scaleBetween(static_cast<double>(record.require("bottom").wholeNumber(-999, 999)),
                               static_cast<double>(record.require("top").wholeNumber(-999, 999)));
    if (scale.top <= scale.bottom) {
        field.reject(phrase("the top of the scale is not above its bottom. Raise it."));
    }
    if (const auto step = record.find("step")) {
        scale.decimals = step->choice(kStepDecimals);
    }
    return scale;
}

void readScale(const YamlField& field, PartSettings& settings) {
    settings.ownScale.reset();
    settings.labels.clear();
    if (settings.method == Method::Abx) {
        field.reject(phrase("ABX has no scale. Remove this key."));
    }
    if (field.isList()) {
        settings.labels = readNames(field);
    } else if (field.isMap()) {
        const YamlRecord record(field, kScaleKeys);
        if (const auto labels = record.find("labels")) {
            settings.labels = readNames(*labels);
        }
        if (record.find("bottom") || record.find("top") || record.find("step")) {
            settings.ownScale = readRange(field, record, settings.method);
        }
    } else if (asciiLower(field.text()) == "width" && settings.method == Method::Paired) {
        settings.labels = widthLabels();
    } else if (asciiLower(field.text()) != "standard") {
        field.reject(phrase("'{}' is not a scale. Write standard, width for a paired comparison, "
                            "or a list of labels from the top down.",
                            field.text()));
    }
}

void readAnchors(const YamlField& field, PartSettings& settings) {
    const YamlRecord record(field, kAnchorKeys);
    const auto read = [&](std::string_view key, std::string_view standard, std::string& anchor) {
        if (const auto name = record.find(key)) {
            anchor = normalName(name->text());
            if (const std::string word = asciiLower(anchor); word == "none" || word == "standard") {
                anchor = word == "none" ? "" : standard;
            }
        }
    };
    read("low", kLowAnchor, settings.lowAnchor);
    read("mid", kMidAnchor, settings.midAnchor);
}

/// A key that would do nothing is more likely a mistake than a wish.
std::optional<YamlField> findFor(Method method, const YamlRecord& record, std::string_view key,
                                 const PartSettings& settings) {
    std::optional<YamlField> field = record.find(key);
    if (field && settings.method != method) {
        field->reject(phrase("'{}' goes with the method {}. Set that beside it, or remove the key.",
                             key, methodKey(method)));
    }
    return field;
}

Question readQuestion(const YamlField& field) {
    if (!field.isMap()) {
        return {field.name(), field.text()};
    }
    const YamlRecord record(field, kQuestionKeys);
    Question question{field.name(), field.name()};
    record.readText("label", question.label);
    record.readFlag("required", question.required);
    record.readNumber("min", question.least, {-1e9, 1e9});
    record.readNumber("max", question.most, {-1e9, 1e9});
    if (const auto choices = record.find("choices")) {
        question.choices = readNames(*choices);
        question.kind = Question::Kind::Choice;
    } else if (question.least || question.most) {
        question.kind = Question::Kind::Number;
    }
    if (const auto type = record.find("type")) {
        question.kind = type->choice(kQuestionKinds);
    }
    return question;
}

} // namespace

void readDesignFields(const YamlRecord& record, PartSettings& settings) {
    if (const auto field = record.find("method")) {
        changeMethod(settings, readMethod(*field));
    }
    record.readText("instructions", settings.instructions);
    record.readFlag("training", settings.training);
    record.readFlag("looping", settings.looping);
    record.readFlag("restart_on_switch", settings.restartOnSwitch);
    record.readNumber("pass_percent", settings.passPercent, {1, 100});
    if (const auto field = record.find("scale")) {
        readScale(*field, settings);
    }
    if (const auto field = findFor(Method::Mushra, record, "anchors", settings)) {
        readAnchors(*field, settings);
    }
    if (const auto field = findFor(Method::Paired, record, "baseline", settings)) {
        settings.baseline = normalName(field->text());
    }
    if (const auto field = record.find("order")) {
        settings.order = field->choice(kTrialOrders);
    }
    if (const auto field = record.find("repeats")) {
        settings.repeats = static_cast<int>(field->wholeNumber(1, limits::kMaxRepeats));
    }
    if (const auto field = record.find("trials_per_listener")) {
        settings.trialsPerListener =
            asciiLower(field->text()) == "all"
                ? 0
                : static_cast<int>(field->wholeNumber(0, limits::kMaxTrials));
    }
}

ListenerForms readFormFields(const YamlRecord& top) {
    ListenerForms forms;
    top.readText("consent", forms.consent);
    if (const auto questionnaire = top.find("questionnaire")) {
        std::ranges::transform(questionnaire->entries(), std::back_inserter(forms.questions),
                               readQuestion);
    }
    return forms;
}

} // namespace auricle
