#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace auricle::test {

struct TableRow {
    std::map<std::string, std::string> cells;

    const std::string& text(const std::string& heading) const { return cells.at(heading); }
    double operator[](const std::string& heading) const { return std::stod(text(heading)); }
};

/// A CSV file with headings; a relative path lies within the reference data.
std::vector<TableRow> readTable(const std::filesystem::path& path);

std::vector<double> columnOf(const std::vector<TableRow>& rows, const std::string& heading);

} // namespace auricle::test
