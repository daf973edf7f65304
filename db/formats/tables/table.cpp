#include "db/formats/tables/table.h"

#include "core/error.h"
#include "core/size_limits.h"
#include "core/text.h"

#include <algorithm>
#include <array>
#include <set>

namespace auricle {
namespace {

constexpr int kMostRowsAboveHeader = 50;

bool sameHeading(std::string_view left, std::string_view right) {
    return asciiLower(normalName(left)) == asciiLower(normalName(right));
}

/// How many different things a row names that a header would.
std::size_t headerLikeness(const CsvRecord& record, const TableOptions& options) {
    std::set<ColumnRole> roles;
    std::size_t named = 0;
    for (const std::string& cell : record.cells) {
        const auto isCell = [&](const std::string& heading) {
            return !heading.empty() && sameHeading(cell, heading);
        };
        if (std::ranges::any_of(std::array{options.listenerColumn, options.itemColumn,
                                           options.conditionColumn, options.scoreColumn},
                                isCell)) {
            ++named;
        } else if (const auto meaning = meaningOfHeading(cell); meaning && meaning->isPlain) {
            roles.insert(meaning->role);
        }
    }
    return record.usedWidth() < 2 || record.malformed ? 0 : named + roles.size();
}

/// Returns only if the first row is no row of headings at all.
void refuseUnknownHeadings(std::string_view text, std::string_view fileName) {
    for (const char delimiter : {',', ';', '\t', '|'}) {
        CsvRecord first;
        CsvReader(text, delimiter).next(first);
        if (first.usedWidth() > 1 && !first.malformed &&
            std::ranges::none_of(first.cells, [](const std::string& cell) {
                return parseCellNumber(trimmed(cell)).has_value();
            })) {
            fail("{}:{}: none of the headings is known. They are {}. Name them with "
                 "--listener-column, --item-column, --condition-column and --score-column.",
                 fileName, first.line, listedHeadings(first));
        }
    }
}

void checkRowLimit(std::string_view text, CsvReader reader, std::string_view fileName) {
    if (static_cast<std::size_t>(std::ranges::count(text, '\n')) <= limits::kMaxRatings) {
        return;
    }
    CsvRecord row;
    for (std::size_t rows = 1; reader.next(row); ++rows) {
        checkRatingCount(rows, fileName);
    }
}

} // namespace

Table::Table(std::string_view text, std::string fileName, const TableOptions& options)
    : m_fileName(std::move(fileName)), m_reader(text, ','), m_firstRow(m_reader) {
    std::size_t best = 0;
    for (const char delimiter : {',', ';', '\t', '|'}) {
        CsvReader reader(text, delimiter);
        CsvRecord record;
        for (int row = 0; row < kMostRowsAboveHeader && reader.next(record); ++row) {
            // A row of data can look like a header too, but not while it holds a number.
            const bool holdsNumber = std::ranges::any_of(record.cells, [](const std::string& cell) {
                return parseCellNumber(trimmed(cell)).has_value();
            });
            const std::size_t likeness = headerLikeness(record, options);
            if (likeness > best && (best == 0 || !holdsNumber || record.line <= m_header.line)) {
                best = likeness;
                m_reader = reader;
                m_header = record;
            }
        }
    }
    if (best == 0) {
        refuseUnknownHeadings(text, m_fileName);
        fail("{}: no row of headings was found. Add one, such as 'listener,item,condition,score', "
             "or name your own with --listener-column, --item-column, --condition-column and "
             "--score-column.",
             m_fileName);
    }
    checkRowLimit(text, m_reader, m_fileName);
    m_firstRow = m_reader;
}

void Table::keepOnly(std::size_t column, std::string_view value) {
    m_filters.emplace_back(column, asciiLower(normalName(value)));
}

Table Table::rewound() const {
    Table copy = *this;
    copy.m_reader = m_firstRow;
    return copy;
}

std::optional<std::size_t> Table::findColumn(std::string_view heading) const {
    const auto& cells = m_header.cells;
    auto found = std::ranges::find_if(
        cells, [&](const std::string& cell) { return sameHeading(cell, heading); });
    if (found == cells.end()) {
        found = std::ranges::find(cells, wordsOf(heading), wordsOf);
    }
    return found == cells.end() ? std::nullopt : std::optional<std::size_t>(found - cells.begin());
}

bool Table::nextRow(CsvRecord& row) {
    while (m_reader.next(row)) {
        if (row.malformed) {
            reject(row.line,
                   phrase("a quotation mark is opened here and not closed. Close it, or double "
                          "it if it is part of the text."));
        }
        const bool isRemark = row.usedWidth() == 1 && row.cell(0).starts_with('#');
        // Files joined with 'cat' keep their byte-order marks.
        const bool repeatsHeader = row.cell(0).ends_with(m_header.cell(0)) &&
                                   row.cells.size() > 1 &&
                                   std::ranges::equal(std::span(row.cells).subspan(1),
                                                      std::span(m_header.cells).subspan(1));
        const auto isMet = [&](const auto& filter) {
            return asciiLower(normalName(row.cell(filter.first))) == filter.second;
        };
        if (!isRemark && !repeatsHeader && std::ranges::all_of(m_filters, isMet)) {
            return true;
        }
    }
    return false;
}

std::string Table::name(const CsvRecord& row, std::size_t column) const {
    std::string text = normalName(withoutFormulaGuard(row.cell(column)));
    if (text.empty()) {
        reject(row.line,
               phrase("the cell under '{}' is empty. Fill it in on every row, or remove the row.",
                      m_header.cell(column)));
    }
    return text;
}

double Table::number(const CsvRecord& row, std::size_t column) const {
    const std::optional<double> value = parseCellNumber(row.cell(column));
    if (!value) {
        reject(row.line,
               phrase("'{}' under '{}' is not a number. Correct it, and check that "
                      "the row has a cell for each heading. For answers in words, give --labels.",
                      normalName(row.cell(column)), m_header.cell(column)));
    }
    return *value;
}

std::optional<double> Table::optionalNumber(const CsvRecord& row, std::size_t column) const {
    return marksMissingValue(row.cell(column)) ? std::nullopt : std::optional(number(row, column));
}

void Table::reject(int line, std::string_view problemAndRemedy) const {
    fail("{}:{}: {}", m_fileName, line, problemAndRemedy);
}

void checkRatingCount(std::size_t ratings, std::string_view fileName) {
    if (ratings > limits::kMaxRatings) {
        fail("{}: it has more than the limit of {} ratings. Split it.", fileName,
             limits::kMaxRatings);
    }
}

std::string textOf(const CsvRecord& row, std::size_t column) {
    return row.cell(column).empty() ? "" : std::string(withoutFormulaGuard(row.cells[column]));
}

std::optional<double> parseCellNumber(std::string_view cell) {
    constexpr std::string_view kTypesetMinus = "−";
    std::string plain(cell.substr(cell.starts_with('\'') ? 1 : 0));
    if (plain.starts_with(kTypesetMinus)) {
        plain.replace(0, kTypesetMinus.size(), 1, '-');
    }
    // No scale reaches a thousand, so a comma can only be a decimal one.
    std::ranges::replace(plain, ',', '.');
    return parseNumber(plain);
}

bool marksMissingValue(std::string_view cell) {
    static const std::set<std::string_view> marks{"", "-", "na", "n/a", "#n/a", "nan", "null"};
    return marks.contains(asciiLower(cell));
}

std::string listedHeadings(const CsvRecord& header) {
    std::vector<std::string> headings;
    headings.reserve(header.cells.size());
    for (const std::string& cell : header.cells) {
        headings.push_back('\'' + normalName(cell) + '\'');
    }
    return listed(headings);
}

} // namespace auricle
