#include "core/text.h"
#include "db/formats/tables/columns.h"
#include "db/formats/tables/layouts.h"

#include "core/language.h"
#include "core/methods/abx/abx.h"
#include "core/methods/bs1116/bs1116.h"
#include "core/methods/category/category.h"
#include "core/methods/multi/multi.h"
#include "db/formats/plans/webmushra_likert.h"
#include "db/formats/tables/attribute_builders.h"
#include "db/formats/tables/row_fields.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <set>

namespace auricle {
namespace {

/// The headings of one of webMUSHRA's result files.
struct WebMushraFile {
    /// Null for mushra.csv, which has anchors or not.
    Method (*method)();
    std::string_view condition;
    std::string_view answer;
    std::string_view time;
    std::string_view comment;
};

constexpr std::array<WebMushraFile, 5> kWebMushraFiles{{
    {nullptr, "rating_stimulus", "rating_score", "rating_time", "rating_comment"},
    {methods::bs1116, "rating_non_reference", "rating_non_reference_score", "rating_time",
     "choice_comment"},
    {methods::abx, "choice_non_reference", "choice_answer", "choice_time", "choice_comment"},
    {methods::acr, "stimuli", "stimuli_rating", "rating_time", "rating_comment"},
    {methods::acr, "stimuli", "stimuli_rating1", "rating_time", "rating_comment"},
}};

const WebMushraFile* kindOfFile(const Table& table) {
    const auto* const file =
        std::ranges::find_if(kWebMushraFiles, [&](const WebMushraFile& candidate) {
            return table.findColumn(candidate.condition) && table.findColumn(candidate.answer);
        });
    return file != kWebMushraFiles.end() && table.findColumn("session_test_id") &&
                   table.findColumn("trial_id")
               ? file
               : nullptr;
}

/// A line that lost its end carries the next record further right, which shows by the test's id.
std::vector<CsvRecord> recordsOf(Table& table, std::size_t testId, std::size_t answer) {
    std::vector<CsvRecord> records;
    for (CsvRecord row; table.nextRow(row);) {
        const std::string_view id = row.cell(testId);
        std::size_t start = 0;
        for (std::size_t column = 0; column <= row.cells.size(); ++column) {
            if (column == row.cells.size() ||
                (column > start + answer && testId == 0 && !id.empty() && row.cell(column) == id &&
                 row.usedWidth() > column + answer)) {
                records.push_back({row.line,
                                   {row.cells.begin() + static_cast<std::ptrdiff_t>(start),
                                    row.cells.begin() + static_cast<std::ptrdiff_t>(column)}});
                start = column;
            }
        }
    }
    return records;
}

void checkAgainstHeader(const Table& table, const CsvRecord& record, const WebMushraFile& file) {
    // With a questionnaire column more, the score lands under the time and the time under the
    // comment.
    const auto time = table.findColumn(file.time);
    const bool timeIsNumber =
        !time || record.cell(*time).empty() || parseCellNumber(record.cell(*time));
    const bool hasSpareCell = record.cells.size() == table.header().cells.size() + 1 &&
                              parseCellNumber(record.cell(table.header().cells.size() - 1));
    // With one fewer, the time lands under the score and the row ends early.
    const bool lacksCell =
        time && record.cell(*time).empty() && record.cells.size() < table.header().usedWidth();
    if (record.usedWidth() > table.header().usedWidth() || !timeIsNumber || hasSpareCell ||
        lacksCell) {
        table.reject(
            record.line,
            phrase("this row does not fit the headings, as happens when the questionnaire changes "
                   "during a test. Give all rows the same columns."));
    }
}

/// The session's id, or else a question that asks who the listener is and that everyone answered.
std::optional<std::size_t> findListenerColumn(const Table& table,
                                              const std::vector<CsvRecord>& records,
                                              const TableOptions& options) {
    if (!options.listenerColumn.empty()) {
        return namedColumn(table, options.listenerColumn, "--listener-column");
    }
    if (options.rowsPerListener > 0) {
        return std::nullopt;
    }
    if (const auto session = table.findColumn("session_uuid")) {
        return session;
    }
    static const std::set<std::string_view> identities{"email", "mail",     "name",
                                                       "id",    "nickname", "pseudonym"};
    for (std::size_t column = *table.findColumn("session_test_id") + 1;
         column < *table.findColumn("trial_id"); ++column) {
        const auto meaning = meaningOfHeading(table.header().cell(column));
        const std::vector<std::string> words = wordsOf(table.header().cell(column));
        const bool asksWho = meaning ? meaning->role == ColumnRole::Listener
                                     : !words.empty() && identities.contains(words.back());
        if (asksWho && std::ranges::none_of(records, [&](const CsvRecord& record) {
                return record.cell(column).empty();
            })) {
            return column;
        }
    }
    return table.findColumn(kSourceHeading);
}

/// Numbers the listeners of a file that does not name them.
class ListenerCounter {
public:
    ListenerCounter(std::size_t trialColumn, std::size_t rowsEach)
        : m_trialColumn(trialColumn), m_rowsEach(rowsEach) {}

    std::string listenerOf(const CsvRecord& record, const Rating& rating) {
        const std::vector answers(record.cells.begin(),
                                  record.cells.begin() +
                                      static_cast<std::ptrdiff_t>(m_trialColumn));
        const std::pair stimulus(rating.item, rating.condition);
        if (m_rows.empty() ||
            (m_rowsEach > 0 ? m_rows.back() == m_rowsEach
                            : answers != m_answers || m_rated.contains(stimulus))) {
            m_rows.push_back(0);
            m_answers = answers;
            m_rated.clear();
        }
        m_rated.insert(stimulus);
        ++m_rows.back();
        return numberedListener(m_rows.size() - 1);
    }

    void explain(std::string_view fileName, std::vector<std::string>& warnings) const {
        if (m_rowsEach == 0) {
            warnings.push_back(
                phrase("{}: no column names the listener, so a new one is taken to begin where the "
                       "questionnaire changes or a stimulus comes round again. That gives {}.",
                       fileName, counted("{} listener", m_rows.size())));
        }
        if (const auto [fewest, most] = std::ranges::minmax_element(m_rows);
            !m_rows.empty() && *fewest != *most) {
            warnings.push_back(phrase(
                "{}: these listeners have from {} to {} rows, so some may be several people, or "
                "part of one. If all had as many rows, state that with --rows-per-listener.",
                fileName, *fewest, *most));
        }
    }

private:
    std::size_t m_trialColumn;
    std::size_t m_rowsEach;
    /// Of each listener so far.
    std::vector<std::size_t> m_rows;
    std::vector<std::string> m_answers;
    std::set<std::pair<std::string, std::string>> m_rated;
};

std::optional<double> abxScore(const Table& table, const CsvRecord& record, std::size_t column) {
    const std::string answer = asciiLower(record.cell(column));
    if (answer == "undecided" || answer == "unknown") {
        return std::nullopt;
    }
    if (answer != "correct" && answer != "incorrect") {
        table.reject(
            record.line,
            phrase("'{}' is not an answer. Write correct, incorrect, undecided or unknown.",
                   normalName(answer)));
    }
    return answer == "correct" ? 1 : 0;
}

} // namespace

namespace {

/// The columns of the answers with their attributes: a Likert page can have several scales.
std::vector<std::pair<std::size_t, std::string>> answerColumns(const Table& table,
                                                               const WebMushraFile& file) {
    if (!file.answer.ends_with('1')) {
        return {{*table.findColumn(file.answer), {}}};
    }
    std::vector<std::pair<std::size_t, std::string>> columns;
    while (const auto column =
               table.findColumn(fmt::format("stimuli_rating{}", columns.size() + 1))) {
        columns.emplace_back(*column, likertScaleName(columns.size() + 1));
    }
    return columns;
}

std::optional<double> plainScore(const Table& table, const WebMushraFile& file,
                                 const CsvRecord& record, std::size_t column) {
    return file.method == methods::abx ? abxScore(table, record, column)
                                       : table.number(record, column);
}

void noteWhatIsUnknown(StudyRatings& study, const Table& table, bool isLikert,
                       bool isMethodStated) {
    for (PartRatings& part : study.parts) {
        part.isMethodGuessed = part.isMethodGuessed || (isLikert && !isMethodStated);
    }
    if (const std::vector<std::string>& conditions = study.parts.front().conditions;
        conditions.size() == 1 && (isLikert || conditions.front() == "C1")) {
        study.warnings.push_back(
            phrase("{}: every page calls its stimulus '{}', so all answers are pooled as one "
                   "condition. If the pages' ids name the systems, take them apart with --split.",
                   table.fileName(), conditions.front()));
    }
}

std::optional<Method> methodOf(const Table& table, const WebMushraFile& file,
                               std::optional<Method> stated) {
    if (file.method != methods::acr) {
        return file.method ? file.method() : stated;
    }
    // lss.csv and lms.csv have the same headings.
    const std::string name =
        asciiLower(std::filesystem::path(table.fileName()).filename().string());
    return stated.value_or(name.find("lms") != std::string::npos ? methods::multi()
                                                                 : methods::acr());
}

} // namespace

bool isWebMushraTable(const Table& table) {
    return kindOfFile(table) != nullptr;
}

Columns columnsOfWebMushra(Table table, const TableOptions& options) {
    const WebMushraFile& file = *kindOfFile(table);
    const std::size_t answer = *table.findColumn(file.answer);
    return {.listener = findListenerColumn(
                table, recordsOf(table, *table.findColumn("session_test_id"), answer), options),
            .item = table.findColumn("trial_id"),
            .condition = table.findColumn(file.condition),
            .score = answer,
            .comment = table.findColumn(file.comment)};
}

StudyRatings readWebMushraTable(Table& table, const TableOptions& options) {
    const WebMushraFile& file = *kindOfFile(table);
    const std::size_t trial = *table.findColumn("trial_id");
    const std::size_t condition = *table.findColumn(file.condition);
    const std::size_t answer = *table.findColumn(file.answer);
    const std::size_t time = table.findColumn(file.time).value_or(std::string::npos);
    const std::size_t comment = table.findColumn(file.comment).value_or(std::string::npos);
    const std::size_t referenceGrade = file.method == methods::bs1116
                                           ? namedColumn(table, "rating_reference_score", "BS.1116")
                                           : 0;
    const std::vector<CsvRecord> records =
        recordsOf(table, *table.findColumn("session_test_id"), answer);
    const std::optional<std::size_t> listener = findListenerColumn(table, records, options);

    TableOptions known = options;
    known.method = methodOf(table, file, options.method);
    AttributeBuilders builders(table, known);
    const auto answers = answerColumns(table, file);
    ListenerCounter counter(trial, options.rowsPerListener);
    RowSplitter splitter(table, options);
    std::size_t undecided = 0;
    for (const CsvRecord& record : records) {
        checkAgainstHeader(table, record, file);
        Rating rating{.item = table.name(record, trial),
                      .condition = table.name(record, condition),
                      .comment = textOf(record, comment),
                      .line = record.line};
        rating.listener =
            listener ? table.name(record, *listener) : counter.listenerOf(record, rating);
        for (auto [column, attribute] : answers) {
            // Page ids need not be unique, but the time spent tells two visits apart.
            std::string occasion(record.cell(time));
            splitter.apply(record, rating, attribute, occasion);
            const std::optional<double> score = file.method == methods::acr
                                                    ? builders.scoreIn(record, column, attribute)
                                                    : plainScore(table, file, record, column);
            if (!score) {
                ++undecided;
                continue;
            }
            rating.score =
                file.method == methods::bs1116
                    ? rating.grades.emplace(GradePair{table.number(record, referenceGrade), *score})
                          .difference()
                    : *score;
            builders.of(attribute).add(rating, occasion);
        }
    }

    StudyRatings study;
    if (!listener) {
        counter.explain(table.fileName(), study.warnings);
    }
    if (undecided > 0) {
        study.warnings.push_back(phrase("{}: left out {} without a decision.", table.fileName(),
                                        counted("{} trial", undecided)));
    }
    builders.finish(study);
    noteWhatIsUnknown(study, table, file.method == methods::acr, options.method.has_value());
    return study;
}

} // namespace auricle
