#include "db/formats/tables/hidden_fields.h"

#include "core/experiment/name_crossing.h"
#include "core/language.h"
#include "core/text.h"
#include "db/formats/tables/headings.h"

#include <algorithm>
#include <fmt/format.h>
#include <map>

namespace auricle {
namespace {

std::set<std::string> valuesOf(const Table& table, std::size_t column,
                               std::size_t most = SIZE_MAX) {
    std::set<std::string> values;
    Table rows = table.rewound();
    for (CsvRecord row; values.size() < most && rows.nextRow(row);) {
        values.insert(normalName(row.cell(column)));
    }
    return values;
}

using ColumnsByRole = std::multimap<ColumnRole, std::size_t>;

/// For "subject_1", "subject_2" and so on.
std::optional<std::string> patternOfListeners(const std::set<std::string>& headings) {
    std::map<std::string, int> counts;
    for (const std::string& heading : headings) {
        const std::string stem = heading.substr(0, heading.find_last_not_of("0123456789") + 1);
        if (const auto meaning = meaningOfHeading(stem); stem != heading && meaning &&
                                                         meaning->role == ColumnRole::Listener &&
                                                         ++counts[stem] > 1) {
            return fmt::format("{{listener:{}[0-9]+}}", literally(stem));
        }
    }
    return std::nullopt;
}

std::optional<std::string> patternOfHeadings(const Table& table, const ColumnsByRole& roles,
                                             const TableOptions& options) {
    std::set<std::string> headings;
    std::ranges::transform(table.header().cells, std::inserter(headings, headings.end()),
                           normalName);
    if (!roles.contains(ColumnRole::Listener) && options.listenerColumn.empty()) {
        return patternOfListeners(headings);
    }
    const bool namesStimuli =
        std::ranges::any_of(std::array{ColumnRole::Item, ColumnRole::Trial, ColumnRole::Stimulus,
                                       ColumnRole::Condition},
                            [&](ColumnRole role) { return roles.contains(role); });
    return namesStimuli ? std::nullopt : patternOfNumberedHeadings(headings);
}

/// Whether some column tells the conditions apart. `isConstant` is set if there is one that does
/// not.
bool namesConditions(const Table& table, const ColumnsByRole& roles, bool& isConstant) {
    std::vector<std::size_t> columns;
    for (const auto& [role, column] : roles) {
        if (role == ColumnRole::Condition || role == ColumnRole::Stimulus) {
            columns.push_back(column);
        }
    }
    for (const char* heading : {"choice_non_reference", "rating_non_reference"}) {
        if (const auto column = table.findColumn(heading)) {
            columns.push_back(*column);
        }
    }
    isConstant = !columns.empty();
    return std::ranges::any_of(
        columns, [&](std::size_t column) { return valuesOf(table, column, 2).size() > 1; });
}

bool isFileHeading(std::string_view heading) {
    return std::ranges::any_of(wordsOf(heading), [](const std::string& word) {
        return word == "file" || word == "filename" || word == "path" || word == "url" ||
               word == "wav";
    });
}

} // namespace

void findHiddenFields(const Table& table, TableOptions& options,
                      std::vector<std::string>& warnings) {
    if (!options.splits.empty() || options.headings || !options.conditionColumn.empty() ||
        !options.itemColumn.empty()) {
        return;
    }
    ColumnsByRole roles;
    for (std::size_t column = 0; column < table.header().cells.size(); ++column) {
        if (const auto meaning = meaningOfHeading(table.header().cell(column))) {
            roles.emplace(meaning->role, column);
        }
    }
    if (const auto pattern =
            options.scoreColumn.empty() ? patternOfHeadings(table, roles, options) : std::nullopt) {
        options.headings.emplace(*pattern);
        warnings.push_back(
            phrase("{}: read as with --headings '{}'; give that option to correct it.",
                   table.fileName(), *pattern));
        return;
    }
    bool isConstant = false;
    if (namesConditions(table, roles, isConstant) ||
        (!isConstant && !roles.contains(ColumnRole::Score) && options.scoreColumn.empty())) {
        return;
    }
    for (std::size_t column = 0; column < table.header().cells.size(); ++column) {
        const std::string_view heading = table.header().cell(column);
        const auto meaning = meaningOfHeading(heading);
        const bool mayHoldBoth =
            meaning ? meaning->role == ColumnRole::Item || meaning->role == ColumnRole::Trial
                    : isFileHeading(heading);
        if (const auto pattern =
                mayHoldBoth ? patternOfStimuli(valuesOf(table, column)) : std::nullopt) {
            options.splits.emplace_back(heading, NamePattern(*pattern));
            warnings.push_back(phrase("{}: no column tells the conditions apart, so it is read as "
                                      "with --split '{}={}'; give that option to correct it.",
                                      table.fileName(), heading, *pattern));
            return;
        }
    }
}

} // namespace auricle
