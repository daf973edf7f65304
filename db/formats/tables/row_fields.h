#pragma once

#include "db/formats/tables/table.h"

#include <unordered_map>

namespace auricle {

/// Writes what a pattern found into a rating.
void applyFields(const NameFields& fields, Rating& rating, std::string& attribute,
                 std::string& occasion);

/// Takes the cells of a row apart as the options' splits say.
class RowSplitter {
public:
    RowSplitter(const Table& table, const TableOptions& options);

    /// Refuses a cell that does not match.
    void apply(const CsvRecord& row, Rating& rating, std::string& attribute, std::string& occasion);

private:
    struct Split {
        std::size_t column;
        NamePattern pattern;
        std::unordered_map<std::string, NameFields> known{};
    };

    const Table& m_table;
    std::vector<Split> m_splits;
};

} // namespace auricle
