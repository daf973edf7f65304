#include "db/formats/tables/columns.h"

#include "core/language.h"
#include "core/text.h"

#include <fmt/format.h>

#include <set>

namespace auricle {
namespace {

using Column = std::optional<std::size_t>;

std::string quotedHeadings(const Table& table, const std::vector<std::size_t>& columns) {
    std::vector<std::string> headings;
    headings.reserve(columns.size());
    for (const std::size_t column : columns) {
        headings.push_back(fmt::format("'{}'", table.header().cell(column)));
    }
    return listed(headings);
}

/// Hands out each column once: first those that the user named, then by the meaning of headings.
class ColumnFinder {
public:
    explicit ColumnFinder(const Table& table) : m_table(table) {}

    /// Leaves `column` alone unless a split yields the field.
    void fillFromSplits(Column& column, NameField field, const TableOptions& options) {
        for (const auto& [heading, pattern] : options.splits) {
            if (pattern.has(field) && !column) {
                column = named(heading, "--split");
            }
        }
    }

    Column named(const std::string& heading, std::string_view flag) {
        return heading.empty() ? std::nullopt : take(namedColumn(m_table, heading, flag));
    }

    std::vector<std::size_t> candidates(ColumnRole role, bool plain) const {
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < m_table.header().cells.size(); ++column) {
            const auto meaning = meaningOfHeading(m_table.header().cell(column));
            if (meaning && meaning->role == role && meaning->isPlain == plain &&
                !m_taken.contains(column)) {
                columns.push_back(column);
            }
        }
        return columns;
    }

    /// Fills `column`, if it is empty, from the first of the roles that some heading has.
    void fill(Column& column, std::initializer_list<ColumnRole> roles, bool plain,
              std::string_view flag) {
        for (const ColumnRole role : roles) {
            const std::vector<std::size_t> found = candidates(role, plain);
            if (!column && found.size() > 1) {
                m_table.reject(m_table.header().line,
                               phrase("the headings {} are ambiguous, as they could mean the same. "
                                      "Choose one with {}.",
                                      quotedHeadings(m_table, found), flag));
            }
            if (!column && !found.empty()) {
                column = take(found.front());
            }
        }
    }

    [[noreturn]] void rejectAsMissing(std::string_view what) const {
        if (!m_table.hasHeadings()) {
            m_table.reject(m_table.header().line,
                           phrase("there is no row of headings. Add one, or name the columns by "
                                  "their numbers, as in --{}-column '#1'.",
                                  what));
        }
        m_table.reject(
            m_table.header().line,
            phrase(
                "no heading names the {0}. Call that column '{0}', or name it with --{0}-column.",
                what) +
                ' ' +
                phrase("The headings are {}. If it is part of a name, use --split or --headings.",
                       listedHeadings(m_table.header())));
    }

private:
    Column take(std::size_t column) {
        m_taken.insert(column);
        return column;
    }

    const Table& m_table;
    std::set<std::size_t> m_taken;
};

void findScores(Columns& columns, ColumnFinder& finder) {
    const auto references = finder.candidates(ColumnRole::ReferenceGrade, true);
    const auto tests = finder.candidates(ColumnRole::TestGrade, true);
    if (!columns.score && references.size() == 1 && tests.size() == 1) {
        columns.gradePair = {references.front(), tests.front()};
        return;
    }
    finder.fill(columns.score, {ColumnRole::Score}, true, "--score-column");
    if (columns.condition) {
        finder.fill(columns.score, {ColumnRole::TestGrade}, true, "--score-column");
        finder.fill(columns.score, {ColumnRole::Score}, false, "--score-column");
    }
}

} // namespace

namespace {

bool headingsGive(NameField field, const TableOptions& options) {
    return options.headings && options.headings->has(field);
}

void findScoresOfOneCondition(Columns& columns, ColumnFinder& finder, const TableOptions& options) {
    if (!options.headings) {
        findScores(columns, finder);
        if (!columns.score && !columns.gradePair) {
            finder.rejectAsMissing("score");
        }
    }
}

void findConditionsAndScores(Columns& columns, ColumnFinder& finder) {
    const bool hasScores = columns.score || !finder.candidates(ColumnRole::Score, true).empty() ||
                           finder.candidates(ColumnRole::Score, false).size() == 1 ||
                           finder.candidates(ColumnRole::TestGrade, true).size() == 1;
    if (hasScores) {
        finder.fill(columns.condition, {ColumnRole::Stimulus}, true, "--condition-column");
        finder.fill(columns.condition, {ColumnRole::Condition, ColumnRole::Stimulus}, false,
                    "--condition-column");
    }
    if (columns.condition || !finder.candidates(ColumnRole::Score, true).empty()) {
        findScores(columns, finder);
    }
    if (columns.condition.has_value() != (columns.score || columns.gradePair)) {
        finder.rejectAsMissing(columns.condition ? "score" : "condition");
    }
}

} // namespace

std::size_t namedColumn(const Table& table, std::string_view heading, std::string_view flag) {
    const Column column = table.findColumn(heading);
    if (!column) {
        const std::vector<std::string_view> headings(table.header().cells.begin(),
                                                     table.header().cells.end());
        table.reject(table.header().line,
                     phrase("there is no heading '{}' for {}. The nearest is '{}'.", heading, flag,
                            nearestWord(heading, headings)));
    }
    return *column;
}

Columns identifyColumns(const Table& table, const TableOptions& options) {
    ColumnFinder finder(table);
    Column listener = finder.named(options.listenerColumn, "--listener-column");
    Columns columns{.item = finder.named(options.itemColumn, "--item-column"),
                    .condition = finder.named(options.conditionColumn, "--condition-column"),
                    .score = finder.named(options.scoreColumn, "--score-column"),
                    .repeat = finder.named(options.repeatColumn, "--repeat-column"),
                    .attribute = finder.named(options.attributeColumn, "--attribute-column")};

    finder.fillFromSplits(listener, NameField::Listener, options);
    finder.fillFromSplits(columns.item, NameField::Item, options);
    finder.fillFromSplits(columns.condition, NameField::Condition, options);
    if (!columns.score && !options.headings && finder.candidates(ColumnRole::Score, true).empty() &&
        finder.candidates(ColumnRole::Score, false).empty() &&
        !finder.candidates(ColumnRole::Condition, true).empty()) {
        columns.score = table.findColumn("rank");
    }
    if (!headingsGive(NameField::Listener, options) && options.rowsPerListener == 0) {
        finder.fill(listener, {ColumnRole::Listener}, true, "--listener-column");
        finder.fill(listener, {ColumnRole::Listener}, false, "--listener-column");
        if (!listener) {
            finder.rejectAsMissing("listener");
        }
    }
    columns.listener = listener;

    if (!options.singleCondition) {
        finder.fill(columns.condition, {ColumnRole::Condition}, true, "--condition-column");
    }
    if (options.singleCondition) {
        findScoresOfOneCondition(columns, finder, options);
    } else if (!options.headings) {
        findConditionsAndScores(columns, finder);
    } else if (!headingsGive(NameField::Condition, options)) {
        finder.fill(columns.condition, {ColumnRole::Stimulus}, true, "--condition-column");
        if (!columns.condition) {
            finder.rejectAsMissing("condition");
        }
    }

    finder.fill(columns.item, {ColumnRole::Item, ColumnRole::Trial, ColumnRole::Stimulus}, true,
                "--item-column");
    if (columns.condition) {
        finder.fill(columns.item, {ColumnRole::Item, ColumnRole::Trial}, false, "--item-column");
    }
    finder.fill(columns.repeat, {ColumnRole::Repeat}, true, "--repeat-column");
    finder.fill(columns.attribute, {ColumnRole::Attribute}, true, "--attribute-column");
    columns.occasion = finder.candidates(ColumnRole::Trial, true);
    std::ranges::copy(finder.candidates(ColumnRole::Session, true),
                      std::back_inserter(columns.occasion));
    if (const auto comments = finder.candidates(ColumnRole::Comment, true); !comments.empty()) {
        columns.comment = comments.front();
    }
    // An export that has lost other columns still has this one, empty unless it is needed.
    Table rows = table;
    if (CsvRecord first; table.findColumn("versus") && rows.nextRow(first) &&
                         !first.cell(*table.findColumn("versus")).empty()) {
        columns.versus = table.findColumn("versus");
    }
    return columns;
}

} // namespace auricle
