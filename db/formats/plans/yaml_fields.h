#pragma once

#include "core/language.h"
#include "core/stats/summary.h"
#include "core/text.h"
#include "db/formats/plans/yaml_document.h"

#include <filesystem>
#include <optional>
#include <span>
#include <string_view>

namespace auricle {

/// A value under a key or name, read with errors that give the file, the line and the remedy.
class YamlField {
public:
    /// `fileName` and the document must outlive the field.
    YamlField(std::string_view fileName, std::string name, int line, const YamlValue& value)
        : m_fileName(fileName), m_name(std::move(name)), m_line(line), m_value(&value) {}

    const std::string& name() const { return m_name; }
    int line() const { return m_line; }
    /// "plan.yaml:7".
    std::string place() const;
    [[noreturn]] void reject(std::string_view problemAndRemedy) const;

    std::string text() const;
    /// With either kind of slash, as plans travel between Windows and the rest.
    std::filesystem::path path() const;
    bool flag() const;
    double number(Interval allowed) const;
    std::int64_t wholeNumber(Interval allowed) const;
    /// `choices` holds pairs of a spelling and a value.
    template <typename Choices>
    auto choice(const Choices& choices) const {
        std::string spellings;
        for (const auto& [spelling, value] : choices) {
            if (spelling == asciiLower(text())) {
                return value;
            }
            spellings.append(spellings.empty() ? "" : ", ").append(spelling);
        }
        reject(phrase("'{}' cannot be '{}'. Choose among {}.", m_name, text(), spellings));
    }
    bool isEmpty() const { return m_value->kind == YamlValue::Kind::Empty; }
    bool isMap() const { return m_value->kind == YamlValue::Kind::Map; }
    bool isList() const { return m_value->kind == YamlValue::Kind::List; }
    bool hasKey(std::string_view key) const;
    /// A list that is not empty.
    std::vector<YamlField> elements() const;
    /// A map, not empty, whose keys are the user's own names. None may come twice.
    std::vector<YamlField> entries() const;
    /// The same, but a name may be empty or repeated.
    std::vector<YamlField> entriesAsWritten() const;

private:
    std::string_view m_fileName;
    std::string m_name;
    int m_line;
    const YamlValue* m_value;
};

/// A map with fixed keys. An unknown key is an error that names the nearest known one.
class YamlRecord {
public:
    YamlRecord(const YamlField& field, std::span<const std::string_view> knownKeys);

    std::optional<YamlField> find(std::string_view key) const;
    YamlField require(std::string_view key) const;
    /// These leave `value` as it is if the key is absent.
    void readText(std::string_view key, std::string& value) const;
    void readFlag(std::string_view key, bool& value) const;
    /// Into a double, an optional one or an amount.
    template <typename Value>
    void readNumber(std::string_view key, Value& value, Interval allowed) const {
        if (const std::optional<YamlField> field = find(key)) {
            value = Value(field->number(allowed));
        }
    }

private:
    YamlField m_field;
    std::vector<YamlField> m_entries;
};

/// A key of a record, with what it does to the value that the record describes.
template <typename Target>
struct YamlKey {
    std::string_view key;
    void (*read)(const YamlField& field, Target& target);
};

/// `others`, then the keys' spellings.
template <typename Keys>
std::vector<std::string_view> spellingsOf(const Keys& keys,
                                          std::vector<std::string_view> others = {}) {
    for (const auto& each : keys) {
        others.push_back(each.key);
    }
    return others;
}

/// Reads those of the keys that the record has, in their order.
template <typename Keys, typename Target>
void readKeys(const YamlRecord& record, const Keys& keys, Target& target) {
    for (const YamlKey<Target>& each : keys) {
        if (const std::optional<YamlField> field = record.find(each.key)) {
            each.read(*field, target);
        }
    }
}

} // namespace auricle
