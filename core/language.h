#pragma once

#include <fmt/core.h>

#include <array>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace auricle {

/// Each with its own name for itself.
constexpr std::array<std::pair<std::string_view, std::string_view>, 2> kLanguages{
    {{"en", "English"}, {"ko", "한국어"}}};

/// Translations by their English text. Qt Linguist collects the literal texts of phrase(), fail(),
/// counted() and marked(), so code without Qt is translated like the rest.
class Catalogue {
public:
    explicit Catalogue(std::string languageCode) : m_languageCode(std::move(languageCode)) {}

    const std::string& languageCode() const { return m_languageCode; }
    void add(const std::string& english, std::string translation);
    /// The English text itself if there is no translation.
    std::string_view find(std::string_view english) const;
    /// For English text whose values are filled in already.
    std::string findFilled(std::string_view english) const;

private:
    struct Pattern {
        /// What stands before, between and after the values.
        std::vector<std::string> words;
        std::string translation;
    };

    std::string m_languageCode;
    std::map<std::string, std::string, std::less<>> m_translations;
    /// The wordiest first, as it is the surest match.
    std::multimap<std::size_t, Pattern, std::greater<>> m_patterns;
};

/// Sets this thread's language while it exists; null is English. Whoever starts a thread hands the
/// language on.
class LanguageScope {
public:
    explicit LanguageScope(const Catalogue* catalogue);
    ~LanguageScope();
    LanguageScope(const LanguageScope&) = delete;
    LanguageScope& operator=(const LanguageScope&) = delete;

    static const Catalogue* current();
    static std::string currentCode() { return current() ? current()->languageCode() : "en"; }

private:
    const Catalogue* m_outer;
};

/// For a text in a table of constants, which is given to translated() where it is shown.
constexpr const char* marked(const char* english) {
    return english;
}

std::string translated(std::string_view english);

/// A study keeps its records in English, so that it can be shown in any language. This turns such
/// a record, line by line, into the present one.
std::string translatedRecord(std::string_view english);

template <typename... Args>
std::string phrase(fmt::format_string<Args...> english, Args&&... args) {
    const fmt::string_view text = english;
    return fmt::vformat(translated({text.data(), text.size()}), fmt::make_format_args(args...));
}

} // namespace auricle
