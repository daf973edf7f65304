#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace auricle {

enum class NameField { Item, Condition, Listener, Attribute, Repeat };

using NameFields = std::map<NameField, std::string>;

/// Text such as "{condition}/*_{item:[0-9]+}.wav", which takes a name apart. Fields and `*` take as
/// much as they can, from the left.
class NamePattern {
public:
    /// Throws Error if it is no pattern, or has no field.
    explicit NamePattern(std::string text);

    const std::string& text() const { return m_text; }
    bool has(NameField field) const { return m_groups.contains(field); }
    /// Nothing unless the whole name matches.
    std::optional<NameFields> match(std::string_view name) const;

private:
    struct Expression;

    std::string m_text;
    std::map<NameField, std::size_t> m_groups;
    std::shared_ptr<const Expression> m_expression;
};

/// For the regular expression of a field.
std::string literally(std::string_view text);

} // namespace auricle
