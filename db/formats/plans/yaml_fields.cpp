#include "db/formats/plans/yaml_fields.h"

#include "core/error.h"
#include "core/text.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace auricle {

std::string YamlField::place() const {
    return fmt::format("{}:{}", m_fileName, m_line);
}

void YamlField::reject(std::string_view problemAndRemedy) const {
    fail("{}: {}", place(), problemAndRemedy);
}

std::string YamlField::text() const {
    if (m_value->kind != YamlValue::Kind::Text) {
        reject(phrase("'{}' needs one value after its colon. Write one there, in quotes if it "
                      "has brackets or a '#'.",
                      m_name));
    }
    return std::string(trimmed(m_value->text));
}

std::filesystem::path YamlField::path() const {
    std::string name = text();
    std::ranges::replace(name, '\\', '/');
    return name;
}

bool YamlField::flag() const {
    const std::string word = asciiLower(text());
    if (word == "true" || word == "yes" || word == "on") {
        return true;
    }
    if (word != "false" && word != "no" && word != "off") {
        reject(phrase("'{}' cannot be '{}'. Write true or false.", m_name, text()));
    }
    return false;
}

double YamlField::number(Interval allowed) const {
    const std::optional<double> value = parseNumber(text());
    if (!value || !allowed.contains(*value)) {
        reject(phrase("'{}' cannot be '{}'. Write a number from {} to {}, with a point for "
                      "decimals and no unit.",
                      m_name, text(), allowed.low, allowed.high));
    }
    return *value;
}

std::int64_t YamlField::wholeNumber(Interval allowed) const {
    const std::optional<double> value = parseNumber(text());
    if (!value || !allowed.contains(*value) || *value != std::floor(*value)) {
        reject(phrase("'{}' cannot be '{}'. Write a whole number from {} to {}.", m_name, text(),
                      allowed.low, allowed.high));
    }
    return static_cast<std::int64_t>(*value);
}

bool YamlField::hasKey(std::string_view key) const {
    return isMap() && std::ranges::count(entries(), key, [](const YamlField& entry) {
                          return asciiLower(entry.name());
                      }) > 0;
}

std::vector<YamlField> YamlField::elements() const {
    if (m_value->kind != YamlValue::Kind::List || m_value->children.empty()) {
        reject(phrase("'{}' must be a list. Start each of its entries with '- '.", m_name));
    }
    std::vector<YamlField> fields;
    fields.reserve(m_value->children.size());
    for (const YamlValue* element : m_value->children) {
        fields.emplace_back(m_fileName, fmt::format("{} {}", m_name, fields.size() + 1),
                            element->line, *element);
    }
    return fields;
}

std::vector<YamlField> YamlField::entriesAsWritten() const {
    if (m_value->kind != YamlValue::Kind::Map || m_value->children.empty()) {
        reject(phrase("'{}' must hold lines like 'name: value', indented alike and without a "
                      "leading '-'. Compare it with the example in 'auricle new --help'.",
                      m_name));
    }
    std::vector<YamlField> fields;
    for (std::size_t index = 0; index + 1 < m_value->children.size(); index += 2) {
        const YamlValue& key = *m_value->children[index];
        fields.emplace_back(m_fileName, normalName(key.text), key.line,
                            *m_value->children[index + 1]);
    }
    return fields;
}

std::vector<YamlField> YamlField::entries() const {
    std::vector<YamlField> fields = entriesAsWritten();
    std::map<std::string, int> lineOfName;
    for (const YamlField& field : fields) {
        if (field.name().empty()) {
            field.reject(
                phrase("a name is missing before the colon. If it is 'null' or '~', quote it."));
        }
        if (const auto [earlier, isNew] =
                lineOfName.emplace(asciiLower(field.name()), field.line());
            !isNew) {
            field.reject(phrase("'{}' already stands on line {}. Rename or remove one of them.",
                                field.name(), earlier->second));
        }
    }
    return fields;
}

YamlRecord::YamlRecord(const YamlField& field, std::span<const std::string_view> knownKeys)
    : m_field(field), m_entries(field.entries()) {
    for (const YamlField& entry : m_entries) {
        if (std::ranges::find(knownKeys, asciiLower(entry.name())) == knownKeys.end()) {
            entry.reject(phrase("unknown key '{}'. The nearest known key is '{}'.", entry.name(),
                                nearestWord(entry.name(), knownKeys)));
        }
    }
}

std::optional<YamlField> YamlRecord::find(std::string_view key) const {
    const auto entry = std::ranges::find(
        m_entries, key, [](const YamlField& field) { return asciiLower(field.name()); });
    return entry == m_entries.end() ? std::nullopt : std::optional(*entry);
}

void YamlRecord::readText(std::string_view key, std::string& value) const {
    if (const std::optional<YamlField> field = find(key)) {
        value = field->text();
    }
}

void YamlRecord::readFlag(std::string_view key, bool& value) const {
    if (const std::optional<YamlField> field = find(key)) {
        value = field->flag();
    }
}

YamlField YamlRecord::require(std::string_view key) const {
    std::optional<YamlField> entry = find(key);
    if (!entry) {
        m_field.reject(phrase("'{}' has no '{}'. Add that key to it.", m_field.name(), key));
    }
    return *entry;
}

} // namespace auricle
