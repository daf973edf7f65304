#include "db/formats/scores/score_table.h"

#include "core/error.h"
#include "core/stimuli/stimulus.h"
#include "core/text.h"
#include "db/formats/sources/table_sources.h"
#include "db/formats/tables/exported_columns.h"
#include "db/formats/tables/header_search.h"

#include <fmt/format.h>
#include <numeric>

namespace auricle {
namespace {

/// The fields beside which a score stands in the JSON.
constexpr auto kFieldNames = std::to_array<std::string_view>({"n",
                                                              "mean",
                                                              "sd",
                                                              "ci_low",
                                                              "ci_high",
                                                              "median",
                                                              "q1",
                                                              "q3",
                                                              "bootstrap_mean_low",
                                                              "bootstrap_mean_high",
                                                              "bootstrap_median_low",
                                                              "bootstrap_median_high",
                                                              "multimodality_b",
                                                              "p_guessing",
                                                              "p_no_preference",
                                                              "letters",
                                                              "outliers",
                                                              "meter_spl_db",
                                                              "peaq_spl_db",
                                                              "warnings",
                                                              "predicted_preference"});

bool isOwnName(std::string_view name) {
    const auto isIt = [name](std::string_view own) {
        return wordsOf(own) == wordsOf(name) || sameHeading(own, name);
    };
    return std::ranges::any_of(kFieldNames, isIt) ||
           std::ranges::any_of(metrics(), isIt, &Metric::key) ||
           std::ranges::any_of(exportedColumns(), isIt, &ExportedColumn::heading);
}

bool isInfinite(std::string_view cell) {
    const std::string word =
        asciiLower(cell.substr(cell.starts_with('-') || cell.starts_with('+') ? 1 : 0));
    return word == "inf" || word == "infinity";
}

class ScoreReader {
public:
    ScoreReader(const TableText& source, const ScoreTableOptions& options,
                const std::vector<KnownStimulus>& stimuli)
        : m_table(source, options.table),
          m_options(options),
          m_stimuli(stimuli),
          m_finder(stimuli),
          m_result{.warnings = source.warnings} {
        if (!m_table.hasHeadings()) {
            fail("{}: its columns have no headings. Add a first row such as "
                 "'item,condition,visqol'.",
                 m_table.fileName());
        }
        for (CsvRecord row; m_table.nextRow(row);) {
            if (row.usedWidth() > m_table.header().cells.size()) {
                m_table.reject(row.line,
                               phrase("this row has more cells than there are headings. Put "
                                      "quotation marks around a cell that holds the separator."));
            }
            m_rows.push_back(row);
        }
    }

    ScoreTable read(const std::string& fileStem) {
        findNames();
        chooseScores(fileStem);
        std::vector<std::string> unknown;
        for (const CsvRecord& row : m_rows) {
            const StimulusFinder::Places places = placesOf(row, m_names);
            places.empty() ? unknown.push_back(nameOf(row)) : take(row, places);
        }
        if (!unknown.empty()) {
            warn(phrase("the study has no stimulus for {}, so these are left out: {}.",
                        counted("{} row", unknown.size()), listed(unknown)));
        }
        noteGaps();
        return std::move(m_result);
    }

private:
    /// Those of the item and the condition, or one of paths.
    using NameColumns = std::vector<std::size_t>;

    void warn(const std::string& text) {
        m_result.warnings.push_back(fmt::format("{}: {}", m_table.fileName(), text));
    }
    std::string headingOf(std::size_t column) const {
        return normalName(textOf(m_table.header(), column));
    }

    std::size_t columnOf(const std::string& heading) const {
        const std::optional<std::size_t> column = m_table.findColumn(heading);
        if (!column) {
            fail("{}: it has no column '{}'. Choose among {}.", m_table.fileName(), heading,
                 listedHeadings(m_table.header()));
        }
        return *column;
    }

    StimulusFinder::Places placesOf(const CsvRecord& row, const NameColumns& columns) const {
        const std::string first = normalName(textOf(row, columns.front()));
        return columns.size() == 1
                   ? m_finder.byPath(first)
                   : m_finder.byName(first, normalName(textOf(row, columns.back())));
    }

    std::string nameOf(const CsvRecord& row) const {
        const std::string first = normalName(row.cell(m_names.front()));
        return m_names.size() == 1 ? first : first + " / " + normalName(row.cell(m_names.back()));
    }

    /// Whatever their headings, the columns that name the most stimuli.
    void findNames() {
        // Names come early, and the pairs to try grow with the square.
        static constexpr std::size_t kMostTried = 12;
        const auto candidates = [this](const std::string& stated) {
            NameColumns columns(std::min(m_table.header().cells.size(), kMostTried));
            std::iota(columns.begin(), columns.end(), 0);
            return stated.empty() ? columns : NameColumns{columnOf(stated)};
        };
        std::size_t most = 0;
        const auto tryOut = [&](const NameColumns& columns) {
            StimulusFinder::Places named;
            for (const CsvRecord& row : m_rows) {
                named.merge(placesOf(row, columns));
            }
            if (named.size() > most) {
                most = named.size();
                m_names = columns;
            }
        };
        const TableOptions& stated = m_options.table;
        if (const auto item = m_table.findColumn("item"),
            condition = m_table.findColumn("condition");
            item && condition && stated.itemColumn.empty() && stated.conditionColumn.empty()) {
            tryOut({*item, *condition});
        }
        if (most > 0) {
            return;
        }
        for (const std::size_t item : candidates(stated.itemColumn)) {
            for (const std::size_t condition : candidates(stated.conditionColumn)) {
                item == condition ? tryOut({item}) : tryOut({item, condition});
            }
        }
        if (most == 0) {
            fail("{}: no row names a stimulus of the study, such as '{}' of '{}'. Give columns of "
                 "item and condition, or one of the files' paths.",
                 m_table.fileName(), m_stimuli.back().condition, m_stimuli.back().item);
        }
        if (stated.itemColumn.empty() || stated.conditionColumn.empty()) {
            warn(m_names.size() == 1
                     ? phrase("the stimuli are known by the files under '{}'.",
                              headingOf(m_names.front()))
                     : phrase("the items are taken from '{}' and the conditions from '{}'.",
                              headingOf(m_names.front()), headingOf(m_names.back())));
        }
    }

    void chooseScores(const std::string& fileStem) {
        for (const auto& [heading, name] : m_options.columns) {
            addScore(columnOf(heading), name, fileStem);
        }
        std::vector<std::string> others;
        for (std::size_t column = 0;
             m_options.columns.empty() && column < m_table.header().cells.size(); ++column) {
            if (std::ranges::count(m_names, column) > 0 || headingOf(column).empty()) {
                continue;
            }
            const bool hasNumber = std::ranges::any_of(m_rows, [column](const CsvRecord& row) {
                return parseCellNumber(row.cell(column)).has_value();
            });
            hasNumber ? addScore(column, {}, fileStem) : others.push_back(headingOf(column));
        }
        if (m_scores.empty()) {
            fail("{}: it has no column of numbers with a heading. Add one for each score.",
                 m_table.fileName());
        }
        if (!others.empty()) {
            warn(phrase("these columns hold no numbers and are left out: {}.", listed(others)));
        }
    }

    void addScore(std::size_t column, const std::string& stated, const std::string& fileStem) {
        std::string key = stated.empty() ? headingOf(column) : stated;
        if (stated.empty() && isOwnName(key)) {
            key = fileStem + '_' + key;
            warn(phrase("'{}' is a name of Auricle's own, so that score is called '{}'.",
                        headingOf(column), key));
        }
        if (isOwnName(key) || std::ranges::count(m_result.keys, asciiLower(key), asciiLower) > 0) {
            m_table.reject(m_table.header().line,
                           phrase("the name '{}' is taken. Give the score another.", key));
        }
        m_scores.push_back(column);
        m_result.keys.push_back(key);
    }

    std::optional<double> valueIn(const CsvRecord& row, std::size_t column) {
        // Beyond this a sum of squares could overflow.
        constexpr double kLargest = 1e100;
        const std::string_view cell = row.cell(column);
        const std::optional<double> value = parseCellNumber(cell);
        if (isInfinite(cell) || std::abs(value.value_or(0)) > kLargest) {
            ++m_infinite;
            return std::nullopt;
        }
        if (!value && !marksMissingValue(cell)) {
            m_table.reject(
                row.line,
                phrase("'{}' under '{}' is not a number. Correct it, or leave the cell empty.",
                       normalName(cell), headingOf(column)));
        }
        return value;
    }

    void take(const CsvRecord& row, const StimulusFinder::Places& places) {
        MetricValues values;
        for (std::size_t index = 0; index < m_scores.size(); ++index) {
            values[m_result.keys[index]] = valueIn(row, m_scores[index]);
        }
        for (const std::size_t place : places) {
            if (m_result.values.emplace(place, values).first->second != values) {
                m_table.reject(
                    row.line,
                    phrase("{} comes again, with other scores. Keep one row for each stimulus.",
                           nameOf(row)));
            }
        }
        m_servesSeveral = m_servesSeveral || places.size() > 1;
    }

    void noteGaps() {
        std::vector<std::string> unscored;
        for (std::size_t place = 0; place < m_stimuli.size(); ++place) {
            if (!m_result.values.contains(place) && m_stimuli[place].condition != kReference) {
                unscored.push_back(m_stimuli[place].item + " / " + m_stimuli[place].condition);
            }
        }
        if (!unscored.empty()) {
            warn(phrase("it has no row for {}.", listed(unscored)));
        }
        if (m_infinite > 0) {
            warn(phrase("infinite scores are left out, {} in all.", m_infinite));
        }
        if (m_servesSeveral) {
            warn(phrase("several parts have stimuli of these names, and all get the scores. --part "
                        "chooses one."));
        }
    }

    Table m_table;
    const ScoreTableOptions& m_options;
    const std::vector<KnownStimulus>& m_stimuli;
    StimulusFinder m_finder;
    ScoreTable m_result;
    std::vector<CsvRecord> m_rows;
    NameColumns m_names;
    std::vector<std::size_t> m_scores;
    std::size_t m_infinite = 0;
    bool m_servesSeveral = false;
};

} // namespace

ScoreTable readScoreTable(const std::filesystem::path& path, const ScoreTableOptions& options,
                          const std::vector<KnownStimulus>& stimuli) {
    const std::vector<TableText> tables = loadTables(path, options.table);
    ScoreTable table =
        ScoreReader(tables.front(), options, stimuli).read(normalName(path.stem().string()));
    if (tables.size() > 1) {
        table.warnings.push_back(
            phrase("{}: only the sheet '{}' was read. --sheet chooses another.", path.string(),
                   tables.front().sheet));
    }
    return table;
}

} // namespace auricle
