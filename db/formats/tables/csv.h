#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace auricle {

struct CsvRecord {
    /// Where it starts; a quoted cell can span lines.
    int line = 0;
    std::vector<std::string> cells{};
    /// A quote was opened and never properly closed.
    bool malformed = false;

    /// Trimmed; empty beyond the end.
    std::string_view cell(std::size_t column) const;
    /// Up to the last cell that is not empty.
    std::size_t usedWidth() const;
};

/// Walks through delimited text whose lines end in "\n", passing over blank rows.
class CsvReader {
public:
    CsvReader(std::string_view text, char delimiter) : m_rest(text), m_delimiter(delimiter) {}

    bool next(CsvRecord& record);

private:
    bool readQuoted(std::string& cell);

    std::string_view m_rest;
    char m_delimiter;
    int m_line = 1;
};

/// A cell that a spreadsheet shows as this text and never runs as a formula.
std::string csvTextCell(std::string_view text);
/// With a byte-order mark if it needs one.
std::string markedForExcel(std::string table);

/// Takes off what csvTextCell put in front.
std::string_view withoutFormulaGuard(std::string_view cell);

} // namespace auricle
