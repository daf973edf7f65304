#include "core/fact.h"

#include "core/text.h"

#include <algorithm>
#include <fmt/args.h>

namespace auricle {

// NOLINTBEGIN(misc-no-recursion): an argument can be a fact.

std::string Fact::text() const {
    if (m_kind.say) {
        return m_kind.say(*this);
    }
    fmt::dynamic_format_arg_store<fmt::format_context> values;
    for (const Argument& argument : m_arguments) {
        if (const auto* const facts = std::get_if<std::vector<Fact>>(&argument)) {
            values.push_back(listed(textsOf(*facts)));
        } else if (const auto* const words = std::get_if<std::string>(&argument)) {
            values.push_back(*words);
        } else if (const auto* const count = std::get_if<std::int64_t>(&argument)) {
            values.push_back(*count);
        } else {
            values.push_back(std::get<double>(argument));
        }
    }
    return filledIn(m_kind.english, values);
}

bool Fact::operator==(const Fact& other) const {
    return std::string_view(m_kind.english) == other.m_kind.english &&
           m_arguments == other.m_arguments;
}

std::vector<std::string> textsOf(const std::vector<Fact>& facts) {
    std::vector<std::string> texts(facts.size());
    std::ranges::transform(facts, texts.begin(), &Fact::text);
    return texts;
}

// NOLINTEND(misc-no-recursion)

std::string sayCount(const Fact& fact) {
    return inNumber(Fact({{}, fact.kind().english}, fact.arguments()).text(),
                    std::get<std::int64_t>(fact.arguments().front()));
}

} // namespace auricle
