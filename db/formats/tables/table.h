#pragma once

#include "db/formats/tables/csv.h"
#include "db/formats/tables/headings.h"
#include "db/formats/tables/table_options.h"

#include <span>

namespace auricle {

/// Delimited text from its header row on. Its errors name the file and the line.
class Table {
public:
    /// Finds the delimiter and the header, passing over any title. `text` must outlive the table.
    Table(std::string_view text, std::string fileName, const TableOptions& options);

    const std::string& fileName() const { return m_fileName; }
    const CsvRecord& header() const { return m_header; }
    /// By its whole heading, whatever the case and the separators.
    std::optional<std::size_t> findColumn(std::string_view heading) const;

    /// Moves to the next row of data, passing over remarks and repeats of the header.
    bool nextRow(CsvRecord& row);

    /// From now on nextRow passes over rows that have anything else in this column.
    void keepOnly(std::size_t column, std::string_view value);
    /// A copy that starts at the first row.
    Table rewound() const;

    /// These refuse a cell that is empty or not a number.
    std::string name(const CsvRecord& row, std::size_t column) const;
    double number(const CsvRecord& row, std::size_t column) const;
    /// Nothing for an empty cell, "NA" or "-".
    std::optional<double> optionalNumber(const CsvRecord& row, std::size_t column) const;

    [[noreturn]] void reject(int line, std::string_view problemAndRemedy) const;

private:
    std::string m_fileName;
    CsvReader m_reader;
    CsvReader m_firstRow;
    CsvRecord m_header;
    std::vector<std::pair<std::size_t, std::string>> m_filters;
};

/// Throws Error if they are beyond the limit.
void checkRatingCount(std::size_t ratings, std::string_view fileName);

/// Free text as it was before it was put into its cell.
std::string textOf(const CsvRecord& row, std::size_t column);
/// Takes a decimal point or comma.
std::optional<double> parseCellNumber(std::string_view cell);
bool marksMissingValue(std::string_view cell);

/// For a message.
std::string listedHeadings(const CsvRecord& header);

} // namespace auricle
