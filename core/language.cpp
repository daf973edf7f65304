#include "core/language.h"

#include "core/text.h"

#include <fmt/args.h>

#include <algorithm>
#include <optional>
#include <utility>

namespace auricle {
namespace {

thread_local const Catalogue* threadCatalogue = nullptr;

std::vector<std::string> wordsAroundValues(std::string_view pattern) {
    std::vector<std::string> words(1);
    bool isInValue = false;
    for (const char letter : pattern) {
        if (letter == '{') {
            words.emplace_back();
        } else if (!isInValue) {
            words.back() += letter;
        }
        isInValue = letter == '{' || (isInValue && letter != '}');
    }
    return words;
}

/// "{1}" for "{1:.2f}", as the values are text by now.
std::string withoutNumberFormats(std::string pattern) {
    for (std::size_t open = pattern.find('{'); open != std::string::npos;
         open = pattern.find('{', open + 1)) {
        const std::size_t end = pattern.find_first_of(":}", open);
        pattern.erase(end, pattern.find('}', open) - end);
    }
    return pattern;
}

std::optional<std::vector<std::string_view>> valuesBetween(const std::vector<std::string>& words,
                                                           std::string_view text) {
    if (text.size() <= words.front().size() + words.back().size() ||
        !text.starts_with(words.front()) || !text.ends_with(words.back())) {
        return std::nullopt;
    }
    text.remove_prefix(words.front().size());
    text.remove_suffix(words.back().size());
    std::vector<std::string_view> values;
    for (std::size_t index = 1; index + 1 < words.size(); ++index) {
        const std::size_t end = text.find(words[index]);
        if (end == std::string_view::npos) {
            return std::nullopt;
        }
        values.push_back(text.substr(0, end));
        text.remove_prefix(end + words[index].size());
    }
    values.push_back(text);
    return values;
}

} // namespace

void Catalogue::add(const std::string& english, std::string translation) {
    if (english.find("{}") != std::string::npos || english.find("{:") != std::string::npos) {
        Pattern pattern{wordsAroundValues(english), withoutNumberFormats(translation)};
        std::size_t letters = 0;
        for (const std::string& word : pattern.words) {
            letters += word.size();
        }
        m_patterns.emplace(letters, pattern);
        // It may be the singular of a count.
        if (pattern.words.size() == 2 && pattern.words.front().empty()) {
            pattern.words.back() += 's';
            m_patterns.emplace(letters + 1, pattern);
        }
    }
    m_translations[english] = std::move(translation);
}

std::string_view Catalogue::find(std::string_view english) const {
    const auto found = m_translations.find(english);
    return found == m_translations.end() ? english : found->second;
}

// NOLINTNEXTLINE(misc-no-recursion): a value can be a phrase itself, and is always shorter.
std::string Catalogue::findFilled(std::string_view english) const {
    if (m_translations.contains(english)) {
        return std::string(find(english));
    }
    for (const auto& [letters, pattern] : m_patterns) {
        if (const auto values = valuesBetween(pattern.words, english)) {
            fmt::dynamic_format_arg_store<fmt::format_context> arguments;
            bool holdsOurWords = false;
            for (std::size_t index = 0; const std::string_view value : *values) {
                const bool isQuotedName = pattern.words[index++].ends_with('\'');
                const std::string shown = isQuotedName ? std::string(value) : findFilled(value);
                holdsOurWords = holdsOurWords || shown != value;
                arguments.push_back(shown);
            }
            // A mere "and" or "from" may as well be part of a name, which must stay as it is.
            if (letters > std::string_view(" from ").size() || holdsOurWords ||
                std::ranges::all_of(*values, [](std::string_view value) {
                    return parseNumber(value).has_value();
                })) {
                return fmt::vformat(pattern.translation, arguments);
            }
        }
    }
    return std::string(english);
}

LanguageScope::LanguageScope(const Catalogue* catalogue)
    : m_outer(std::exchange(threadCatalogue, catalogue)) {}

LanguageScope::~LanguageScope() {
    threadCatalogue = m_outer;
}

const Catalogue* LanguageScope::current() {
    return threadCatalogue;
}

std::string translated(std::string_view english) {
    return std::string(threadCatalogue ? threadCatalogue->find(english) : english);
}

std::string translatedRecord(std::string_view english) {
    std::string text;
    for (const std::string& line : splitLines(english)) {
        text += text.empty() ? "" : " ";
        text += threadCatalogue ? threadCatalogue->findFilled(line) : line;
    }
    return text;
}

} // namespace auricle
