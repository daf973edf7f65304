#include "app/commands/text_table.h"

#include "core/text.h"

#include <algorithm>

namespace auricle {

std::string formatTable(const TextTable& table) {
    const auto& [alignment, rows] = table;
    std::vector<std::size_t> widths(alignment.size());
    for (const auto& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths.at(column) = std::max(widths.at(column), displayWidth(row[column]));
        }
    }
    std::string text;
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string padding(widths[column] - displayWidth(row[column]), ' ');
            line +=
                "  " + (alignment[column] == 'r' ? padding + row[column] : row[column] + padding);
        }
        text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

} // namespace auricle
