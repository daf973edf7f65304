#pragma once

#include <fmt/format.h>

#include <array>
#include <functional>
#include <string>
#include <string_view>

namespace auricle {

/// Each with its own name for itself.
constexpr std::array<std::pair<std::string_view, std::string_view>, 2> kLanguages{
    {{"en", "English"}, {"ko", "한국어"}}};

/// A text of Auricle's own, in English. Only a literal can become one, and only these are looked up
/// in a catalogue, so users' text is never translated.
class Text {
public:
    consteval Text(const char* english) : m_english(english) {}

    constexpr const char* english() const { return m_english; }

private:
    const char* m_english;
};

/// Qt Linguist collects the literal texts of phrase(), fail(), fact(), counted() and marked(), so
/// code without Qt is translated like the rest.
struct Catalogue {
    std::string languageCode;
    /// Gives an empty text for one that has no translation. Any thread may call it.
    std::function<std::string(const char* english)> find;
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
    static std::string currentCode() { return current() ? current()->languageCode : "en"; }

private:
    const Catalogue* m_outer;
};

/// For a text that is kept, and translated where it is shown.
consteval Text marked(const char* english) {
    return english;
}

std::string translated(Text text);

/// Fills the translation of a literal, which has to end in a zero.
std::string filledIn(const char* english, fmt::format_args values);

template <typename... Args>
std::string phrase(fmt::format_string<Args...> english, Args&&... args) {
#if FMT_VERSION >= 100000
    const fmt::string_view literal = english.get();
#else
    const fmt::string_view literal = english;
#endif
    return filledIn(literal.data(), fmt::make_format_args(args...));
}

} // namespace auricle
