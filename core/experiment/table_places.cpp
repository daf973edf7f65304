#include "core/experiment/table_places.h"

#include <algorithm>
#include <fmt/format.h>

namespace auricle {

std::string TablePlaces::at(int tableLine) const {
    const auto origin = std::ranges::lower_bound(origins, tableLine, {}, &Origin::tableLine);
    if (origin == origins.end()) {
        return fmt::format("{}:{}", name, tableLine);
    }
    return origin->line == 0 ? files.at(origin->file)
                             : fmt::format("{}:{}", files.at(origin->file), origin->line);
}

} // namespace auricle
