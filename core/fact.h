#pragma once

#include "core/language.h"
#include "core/units.h"

#include <cstdint>
#include <variant>
#include <vector>

namespace auricle {

class Fact;

struct FactKind {
    /// Its name in a study; empty for a kind that is never stored.
    std::string_view key;
    /// A literal with a pair of braces for each argument.
    const char* english;
    /// For a sentence that takes more than filling in.
    std::string (*say)(const Fact&) = nullptr;
};

/// Something done or noticed, as a kind with typed arguments. Its sentence is made when it is
/// shown, in the language of that moment.
class Fact { // NOLINT(misc-no-recursion): an argument can be a fact, so copies recurse.
public:
    /// A string is users' text or a key. Several facts are shown as a list.
    using Argument = std::variant<std::int64_t, double, std::string, std::vector<Fact>>;

    static constexpr FactKind kVerbatim{"text", "{}"};

    Fact(const FactKind& kind, std::vector<Argument> arguments)
        : m_kind(kind), m_arguments(std::move(arguments)) {}

    /// A name or other text that is shown as it is.
    Fact(std::string text = {}) : Fact(kVerbatim, {std::move(text)}) {}
    Fact(const char* text) : Fact(std::string(text)) {}

    const FactKind& kind() const { return m_kind; }
    const std::vector<Argument>& arguments() const { return m_arguments; }

    std::string text() const;

    bool operator==(const Fact& other) const;

    template <typename Value>
    static Argument argument(Value value) {
        if constexpr (std::is_integral_v<Value>) {
            return static_cast<std::int64_t>(value);
        } else if constexpr (std::is_same_v<Value, Decibels>) {
            return value.value();
        } else if constexpr (std::is_same_v<Value, Fact>) {
            return std::vector{std::move(value)};
        } else {
            return value;
        }
    }

private:
    FactKind m_kind;
    std::vector<Argument> m_arguments;
};

/// A fact that is only shown. Those that a study keeps are in core/facts.h.
template <typename... Values>
Fact fact(Text english, const Values&... values) {
    return {{{}, english.english()}, {Fact::argument(values)...}};
}

std::vector<std::string> textsOf(const std::vector<Fact>& facts);

/// The `say` of a kind whose one argument is counted, as in "{} item".
std::string sayCount(const Fact& fact);

inline Fact howMany(Text singular, std::size_t count) {
    return {{{}, singular.english(), sayCount}, {Fact::argument(count)}};
}

} // namespace auricle
