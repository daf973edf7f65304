#include "db/formats/plans/webmushra_pages.h"

#include <ranges>

namespace auricle {

void ImportNotes::add(const std::string& cause, int line) {
    if (!m_lines.contains(cause)) {
        m_causes.push_back(cause);
    }
    m_lines[cause].insert(line);
}

std::vector<std::string> ImportNotes::sentences(std::string_view fileName) const {
    std::vector<std::string> all;
    for (const std::string& cause : m_causes) {
        const std::set<int>& lines = m_lines.at(cause);
        std::vector<std::string> further;
        std::transform(std::next(lines.begin()), lines.end(), std::back_inserter(further),
                       [](int line) { return std::to_string(line); });
        all.push_back(fmt::format("{}:{}: {}", fileName, *lines.begin(), cause));
        if (!further.empty()) {
            all.back() += ' ' + phrase("Also on these lines: {}.", listed(further));
        }
    }
    return all;
}

WebMushraMap::WebMushraMap(const YamlField& field) : m_field(field) {
    std::set<std::string> seen;
    const std::vector<YamlField> all = field.entriesAsWritten();
    for (const YamlField& entry : std::views::reverse(all)) {
        if (seen.insert(entry.name()).second && !entry.isEmpty()) {
            m_entries.push_back(entry);
        }
    }
    std::ranges::reverse(m_entries);
}

std::optional<YamlField> WebMushraMap::take(std::string_view key) {
    const auto entry = std::ranges::find(m_entries, key, &YamlField::name);
    if (entry == m_entries.end()) {
        return std::nullopt;
    }
    YamlField taken = *entry;
    m_entries.erase(entry);
    return taken;
}

YamlField WebMushraMap::require(std::string_view key) {
    std::optional<YamlField> entry = take(key);
    if (!entry) {
        m_field.reject(phrase("'{}' has no '{}'. Add that key to it.", m_field.name(), key));
    }
    return *entry;
}

std::string WebMushraMap::text(std::string_view key) {
    const std::optional<YamlField> entry = take(key);
    return entry ? entry->text() : "";
}

bool WebMushraMap::flag(std::string_view key, bool otherwise) {
    const std::optional<YamlField> entry = take(key);
    return entry ? entry->flag() : otherwise;
}

void WebMushraMap::noteIf(std::string_view key, bool unwanted, const std::string& consequence,
                          ImportNotes& notes) {
    if (const std::optional<YamlField> entry = take(key); entry && entry->flag() == unwanted) {
        notes.add(phrase("'{}' is not honoured: {}", key, consequence), entry->line());
    }
}

std::vector<YamlField> WebMushraMap::takeRest() {
    return std::exchange(m_entries, {});
}

void WebMushraMap::noteRest(ImportNotes& notes) {
    for (const YamlField& entry : takeRest()) {
        notes.add(phrase("the key '{}' is not used.", entry.name()), entry.line());
    }
}

WebMushraPages flattenPages(const YamlField& list, ImportNotes& notes) {
    WebMushraPages flat;
    std::vector<std::pair<YamlField, int>> stack{{list, 0}};
    while (!stack.empty()) {
        auto [field, group] = stack.back();
        stack.pop_back();
        if (field.isMap()) {
            flat.pages.push_back({WebMushraMap(field), group});
            continue;
        }
        std::vector<YamlField> elements = field.elements();
        const YamlField& first = elements.front();
        const bool isRandom =
            !first.isMap() && !first.isList() && !first.isEmpty() && first.text() == "random";
        if (group != 0 && !isRandom && elements.size() > 1) {
            notes.add(phrase("a block within a random group is not kept together."), field.line());
        }
        if (isRandom) {
            ++flat.randomGroups;
            group = group == 0 ? flat.randomGroups : group;
        }
        for (std::size_t index = elements.size(); index-- > (isRandom ? 1 : 0);) {
            if (!elements[index].isEmpty()) {
                stack.emplace_back(elements[index], group);
            }
        }
    }
    return flat;
}

} // namespace auricle
