#pragma once

#include <string>
#include <vector>

namespace auricle {

/// Lines up rows in columns; the first row is the heading. `alignment` has an 'l' or an 'r' for
/// each column.
std::string formatTable(const std::vector<std::vector<std::string>>& rows,
                        std::string_view alignment);

} // namespace auricle
