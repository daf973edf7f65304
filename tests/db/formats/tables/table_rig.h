#pragma once

#include "db/formats/tables/table_reader.h"
#include "tests/support/checks.h"

namespace auricle::test {

inline StudyRatings tableFrom(std::string_view bytes, const TableOptions& options = {}) {
    const TempFolder folder;
    return readRatingTable(folder.write("t.csv", bytes), options);
}

/// As "L1/jazz/opus=40.5 L1/jazz/opus#2=41 ".
inline std::string ratingsFrom(std::string_view bytes, const TableOptions& options = {}) {
    const StudyRatings study = tableFrom(bytes, options);
    std::string text;
    for (const Rating& rating : study.parts.at(0).ratings) {
        text +=
            fmt::format("{}/{}/{}{}={} ", rating.listener, rating.item, rating.condition,
                        rating.repeat > 1 ? fmt::format("#{}", rating.repeat) : "", rating.score);
    }
    return text;
}

inline std::string tableError(std::string_view bytes, const TableOptions& options = {}) {
    return errorOf([&] { tableFrom(bytes, options); });
}

} // namespace auricle::test
