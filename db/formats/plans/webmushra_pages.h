#pragma once

#include "db/formats/plans/yaml_fields.h"

#include <map>
#include <set>

namespace auricle {

/// Gathers what an import cannot honour: each cause once, with the lines that it concerns.
class ImportNotes {
public:
    void add(const std::string& cause, int line);
    std::vector<std::string> sentences(std::string_view fileName) const;

private:
    std::vector<std::string> m_causes;
    std::map<std::string, std::set<int>> m_lines;
};

/// A map of a webMUSHRA configuration. It remembers which keys were asked for, so that the others
/// can be reported. As in webMUSHRA, a key without a value is absent and a repeated key's last
/// counts.
class WebMushraMap {
public:
    explicit WebMushraMap(const YamlField& field);

    const YamlField& field() const { return m_field; }
    std::optional<YamlField> take(std::string_view key);
    YamlField require(std::string_view key);
    /// How many entries are left.
    std::size_t size() const { return m_entries.size(); }
    std::string text(std::string_view key);
    bool flag(std::string_view key, bool otherwise = false);
    /// Notes the key if it asks for what Auricle never does.
    void noteIf(std::string_view key, bool unwanted, const std::string& consequence,
                ImportNotes& notes);
    /// All that have not been asked for, in the order of the file.
    std::vector<YamlField> takeRest();
    void noteRest(ImportNotes& notes);

private:
    YamlField m_field;
    std::vector<YamlField> m_entries;
};

struct WebMushraPage {
    WebMushraMap keys;
    /// The outermost random group that it lies in, from 1; 0 for none.
    int group = 0;
};

struct WebMushraPages {
    std::vector<WebMushraPage> pages{};
    int randomGroups = 0;
};

/// The pages in the order of the file, however deeply they are nested.
WebMushraPages flattenPages(const YamlField& list, ImportNotes& notes);

} // namespace auricle
