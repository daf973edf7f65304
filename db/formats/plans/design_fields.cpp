#include "db/formats/plans/design_fields.h"

#include "core/experiment/setting_keys.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <ranges>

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

/// Those of which `test` holds, by their keys or their titles.
template <typename Test>
std::string methodsWith(Test test, bool byTitle) {
    std::vector<std::string> names;
    for (const auto& [key, method] : allMethods()) {
        if (test(method)) {
            names.push_back(byTitle ? translated(method->title) : std::string(key));
        }
    }
    return listed(names);
}

Scale readRange(const YamlField& field, const YamlRecord& record, Method method) {
    const auto takesRange = [](Method each) { return each->scale.takesRange(); };
    if (!takesRange(method)) {
        field.reject(phrase("only {} take a range of their own. Keep just the labels.",
                            methodsWith(takesRange, true)));
    }
    Scale scale =
        scaleBetween(static_cast<double>(record.require("bottom").wholeNumber({-999, 999})),
                     static_cast<double>(record.require("top").wholeNumber({-999, 999})));
    if (scale.top <= scale.bottom) {
        field.reject(phrase("the top of the scale is not above its bottom. Raise it."));
    }
    if (method->scale.freedom == ScaleRules::Freedom::Categories) {
        scale.decimals = 0;
    }
    if (const auto step = record.find("step")) {
        scale.decimals = step->choice(kStepDecimals);
    }
    return scale;
}

ScaleChoice readScale(const YamlField& field, Method method) {
    const std::vector<ScaleRules::Preset>& presets = method->scale.presets;
    if (method->scale.freedom == ScaleRules::Freedom::None) {
        field.reject(phrase("{} has no scale. Remove this key.", translated(method->title)));
    }
    ScaleChoice choice;
    if (field.isList()) {
        choice.labels = readNames(field);
    } else if (field.isMap()) {
        const YamlRecord record(field, kScaleKeys);
        if (const auto labels = record.find("labels")) {
            choice.labels = readNames(*labels);
        }
        if (record.find("bottom") || record.find("top") || record.find("step")) {
            choice.range = readRange(field, record, method);
        }
    } else if (const std::string word = asciiLower(field.text()); word != presets.front().key) {
        if (std::ranges::count(presets, word, &ScaleRules::Preset::key) == 0) {
            field.reject(phrase("'{}' is not a scale of this method. Write {}, or a list of labels "
                                "from the top down.",
                                field.text(),
                                fmt::format("{}", fmt::join(presets | std::views::transform(
                                                                          &ScaleRules::Preset::key),
                                                            ", "))));
        }
        choice.preset = word;
    }
    return choice;
}

Attribute readAttribute(const YamlField& field, Method method) {
    constexpr auto kKeys = std::to_array<std::string_view>({"question", "scale"});
    Attribute attribute{field.name()};
    if (field.isMap()) {
        const YamlRecord record(field, kKeys);
        record.readText("question", attribute.question);
        if (const auto scale = record.find("scale")) {
            attribute.scale = readScale(*scale, method);
        }
    } else if (!field.isEmpty()) {
        attribute.question = field.text();
    }
    return attribute;
}

Check readCheck(const YamlField& field) {
    constexpr auto kIsTrap =
        std::to_array<std::pair<std::string_view, bool>>({{"gold", false}, {"trap", true}});
    const YamlRecord record(field, kCheckKeys);
    Check check{.item = field.name(), .answer = record.require("answer").number({-999, 999})};
    if (const auto kind = record.find("kind"); kind && kind->choice(kIsTrap)) {
        check.within = 0;
    }
    record.readNumber("within", check.within, {0, 999});
    for (const auto& [key, name] :
         {std::pair("condition", &check.condition), {"attribute", &check.attribute}}) {
        record.readText(key, *name);
        *name = normalName(*name);
    }
    return check;
}

/// Reads one key, in the way of its member's type.
struct SettingReader {
    const SettingKey& key;
    const YamlField& field;
    PartSettings& settings;

    void read(bool& value) const { value = field.flag(); }
    void read(std::optional<double>& value) const { value = field.number(key.range); }
    void read(std::string& value) const {
        value = key.isName ? normalName(field.text()) : field.text();
    }
    void read(TrialOrder& value) const { value = field.choice(kTrialOrders); }
    void read(ScaleChoice& value) const { value = readScale(field, settings.method); }

    void read(std::optional<bool>& value) const { value = field.flag(); }
    void read(Lengths& value) const { value = field.choice(kLengths); }

    /// A list of names, or a map whose keys they are.
    void read(std::vector<std::string>& value) const {
        value.clear();
        if (field.isMap()) {
            std::ranges::transform(field.entries(), std::back_inserter(value), &YamlField::name);
        } else {
            value = field.isList() ? readNames(field) : std::vector{normalName(field.text())};
        }
    }

    void read(std::vector<Attribute>& value) const {
        value.clear();
        if (field.isList()) {
            for (const std::string& name : readNames(field)) {
                value.push_back({name});
            }
            return;
        }
        for (const YamlField& entry : field.entries()) {
            value.push_back(readAttribute(entry, settings.method));
        }
    }

    void read(std::vector<Check>& value) const {
        value.clear();
        std::ranges::transform(field.entries(), std::back_inserter(value), readCheck);
    }

    void read(int& value) const {
        const bool isZero = !key.wordForZero.empty() && asciiLower(field.text()) == key.wordForZero;
        value = isZero ? 0 : static_cast<int>(field.wholeNumber(key.range));
    }

    void read(Method& /*value*/) const {
        const std::optional<Method> method = parseMethod(field.text());
        if (!method) {
            field.reject(phrase("'{}' is not a method that Auricle can run. Write one of {}.",
                                field.text(), methodChoices()));
        }
        changeMethod(settings, *method);
    }

    void read(Anchors& value) const {
        const YamlRecord record(field, kAnchorKeys);
        for (const auto& [name, anchor] :
             {std::pair("low", &Anchors::low), {"mid", &Anchors::mid}}) {
            if (const auto given = record.find(name)) {
                value.*anchor = normalName(given->text());
                if (const std::string word = asciiLower(value.*anchor);
                    word == "none" || word == "standard") {
                    value.*anchor = word == "none" ? "" : Anchors().*anchor;
                }
            }
        }
    }
};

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
    for (const SettingKey& key : settingKeys()) {
        const std::optional<YamlField> field = record.find(key.key);
        if (!field) {
            continue;
        }
        // A key that would do nothing is more likely a mistake than a wish.
        if (key.appliesTo && !key.appliesTo(settings.method)) {
            field->reject(
                phrase("'{}' goes with the method {}. Set that beside it, or remove the key.",
                       key.key, methodsWith(key.appliesTo, false)));
        }
        std::visit(
            [&](auto member) { SettingReader{key, *field, settings}.read(settings.*member); },
            key.member);
    }
}

std::vector<Question> readQuestions(const YamlField& questionnaire) {
    std::vector<Question> questions;
    std::ranges::transform(questionnaire.entries(), std::back_inserter(questions), readQuestion);
    return questions;
}

} // namespace auricle
