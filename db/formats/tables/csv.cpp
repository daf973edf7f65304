#include "db/formats/tables/csv.h"

#include "core/text.h"

#include <algorithm>
#include <array>

namespace auricle {

std::string_view CsvRecord::cell(std::size_t column) const {
    return column < cells.size() ? trimmed(cells[column]) : std::string_view();
}

std::size_t CsvRecord::usedWidth() const {
    std::size_t width = cells.size();
    while (width > 0 && cell(width - 1).empty()) {
        --width;
    }
    return width;
}

bool CsvReader::next(CsvRecord& record) {
    const std::array ends{m_delimiter, '\n'};
    while (!m_rest.empty()) {
        record.line = m_line;
        record.cells.clear();
        record.malformed = false;
        for (char end = m_delimiter; end == m_delimiter;) {
            std::string& cell = record.cells.emplace_back();
            const std::size_t start = m_rest.find_first_not_of(' ');
            const bool isQuoted = start != std::string_view::npos && m_rest[start] == '"';
            if (isQuoted) {
                m_rest.remove_prefix(start + 1);
                record.malformed |= !readQuoted(cell);
            }
            const std::string_view tail =
                m_rest.substr(0, m_rest.find_first_of(ends.data(), 0, ends.size()));
            record.malformed |=
                isQuoted && !trimmed(tail).empty() && cell.find('\n') != std::string::npos;
            cell += tail;
            end = tail.size() < m_rest.size() ? m_rest[tail.size()] : '\n';
            m_rest.remove_prefix(std::min(tail.size() + 1, m_rest.size()));
        }
        ++m_line;
        if (record.usedWidth() > 0 || record.malformed) {
            return true;
        }
    }
    return false;
}

bool CsvReader::readQuoted(std::string& cell) {
    while (true) {
        const std::size_t quote = m_rest.find('"');
        const std::string_view piece = m_rest.substr(0, quote);
        cell += piece;
        m_line += static_cast<int>(std::ranges::count(piece, '\n'));
        m_rest.remove_prefix(std::min(piece.size() + 1, m_rest.size()));
        if (quote == std::string_view::npos || !m_rest.starts_with('"')) {
            return quote != std::string_view::npos;
        }
        cell += '"';
        m_rest.remove_prefix(1);
    }
}

std::string csvTextCell(std::string_view text) {
    std::string cell = needsFormulaGuard(text) ? "'" : "";
    for (const char letter : text) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    // Semicolons and tabs part cells in some locales.
    return cell.find_first_of(",;\t\"\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string markedForExcel(std::string table) {
    // Excel needs the byte-order mark to read UTF-8, but many scripts trip over it.
    const bool isAscii = std::ranges::all_of(
        table, [](char byte) { return static_cast<unsigned char>(byte) < 128; });
    table.insert(0, isAscii ? "" : "\uFEFF");
    return table;
}

std::string_view withoutFormulaGuard(std::string_view cell) {
    return cell.starts_with('\'') && needsFormulaGuard(cell.substr(1)) ? cell.substr(1) : cell;
}

} // namespace auricle
