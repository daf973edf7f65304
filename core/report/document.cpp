#include "core/report/document.h"

#include <algorithm>

namespace auricle {

TextTable TextTable::withoutEmptyColumns() const {
    TextTable table = *this;
    for (std::size_t column = alignment.size(); column-- > 1 && rows.size() > 1;) {
        const auto saysNothing = [column](const std::vector<std::string>& row) {
            return row[column].empty() || row[column] == "-";
        };
        if (std::all_of(rows.begin() + 1, rows.end(), saysNothing)) {
            table.alignment.erase(column, 1);
            for (std::vector<std::string>& row : table.rows) {
                row.erase(row.begin() + static_cast<std::ptrdiff_t>(column));
            }
        }
    }
    return table;
}

} // namespace auricle
