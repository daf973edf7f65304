#include "db/study/format_1_sentences.h"

#include "core/facts.h"
#include "core/metrics/models.h"
#include "core/text.h"

namespace auricle {
namespace {

/// What stands in the sentence for each pair of braces.
std::optional<std::vector<std::string_view>> valuesIn(std::string_view sentence,
                                                      std::string_view pattern) {
    std::vector<std::string_view> values;
    for (bool isFirst = true;; isFirst = false) {
        const std::size_t brace = pattern.find('{');
        const std::string_view words = pattern.substr(0, brace);
        const std::size_t place =
            brace == std::string_view::npos ? sentence.rfind(words) : sentence.find(words);
        if (place == std::string_view::npos || (isFirst && place > 0)) {
            return std::nullopt;
        }
        if (!isFirst) {
            values.push_back(sentence.substr(0, place));
        }
        if (brace == std::string_view::npos) {
            return values;
        }
        sentence.remove_prefix(place + words.size());
        pattern.remove_prefix(pattern.find('}') + 1);
    }
}

// NOLINTBEGIN(misc-no-recursion): an argument can be a fact, and is shorter than its sentence.

std::optional<Fact> recognisedFact(std::string_view sentence);

/// Empty unless all of the text is one fact or a list of them.
std::vector<Fact> recognisedList(std::string_view text) {
    if (const std::optional<Fact> whole = recognisedFact(text)) {
        return {*whole};
    }
    for (const std::string_view gap : {", ", " and "}) {
        for (std::size_t end = text.find(gap); end != std::string_view::npos;
             end = text.find(gap, end + 1)) {
            if (const std::optional<Fact> first = recognisedFact(text.substr(0, end))) {
                std::vector<Fact> list = recognisedList(text.substr(end + gap.size()));
                list.insert(list.begin(), list.empty() ? 0 : 1, *first);
                return list;
            }
        }
    }
    return {};
}

std::optional<Fact> recognisedFact(std::string_view sentence) {
    for (const auto& [kind, types] : std::span(facts().all()).subspan(1)) {
        const auto values = valuesIn(sentence, kind.english);
        if (!values) {
            continue;
        }
        std::vector<Fact::Argument> arguments = types;
        for (std::size_t index = 0; Fact::Argument & argument : arguments) {
            std::visit(
                [text = values->at(index++)]<typename Value>(Value& value) {
                    if constexpr (std::is_arithmetic_v<Value>) {
                        value = static_cast<Value>(
                            std::clamp(parseNumber(text).value_or(0), -1e15, 1e15));
                    } else if constexpr (std::is_same_v<Value, std::string>) {
                        value = text;
                    } else {
                        value = recognisedList(text);
                    }
                },
                argument);
        }
        if (Fact fact(kind, std::move(arguments)); fact.text() == sentence) {
            return fact;
        }
    }
    return std::nullopt;
}

// NOLINTEND(misc-no-recursion)

} // namespace

Fact factOfSentence(const std::string& english) {
    // Longer than any that was written, and short enough to bound the search.
    constexpr std::size_t kLongest = 1000;
    const LanguageScope inEnglish(nullptr);
    return (english.size() > kLongest ? std::nullopt : recognisedFact(english)).value_or(english);
}

Fact factOfStep(const std::string& english, double amount) {
    const LanguageScope inEnglish(nullptr);
    for (const auto& [modelKey, model] : loudnessModels()) {
        for (const auto& [fieldKey, field] : kSoundFields) {
            if (Fact fact = facts().matchedBy(std::string(modelKey), Decibels(amount),
                                              std::string(fieldKey));
                fact.text() == english) {
                return fact;
            }
        }
    }
    return factOfSentence(english);
}

} // namespace auricle
