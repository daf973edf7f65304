#include "tests/support/reference_table.h"

#include "db/formats/tables/csv.h"
#include "db/formats/text_file.h"
#include "tests/support/files.h"

#include <algorithm>

namespace auricle::test {

std::vector<TableRow> readTable(const std::filesystem::path& path) {
    const std::string text = readTextFile(referenceData() / path, 100'000'000).text;
    CsvReader reader(text, ',');
    CsvRecord headings;
    reader.next(headings);
    std::vector<TableRow> rows;
    for (CsvRecord record; reader.next(record);) {
        TableRow& row = rows.emplace_back();
        for (std::size_t column = 0; column < headings.cells.size(); ++column) {
            row.cells.emplace(headings.cell(column), record.cell(column));
        }
    }
    return rows;
}

std::vector<double> columnOf(const std::vector<TableRow>& rows, const std::string& heading) {
    std::vector<double> values(rows.size());
    std::ranges::transform(rows, values.begin(), [&](const TableRow& row) { return row[heading]; });
    return values;
}

} // namespace auricle::test
