#include "db/formats/tables/exported_columns.h"

#include "core/text.h"

#include <algorithm>
#include <fmt/format.h>

namespace auricle {
namespace {

/// Each type of cell is written and read alike.
std::string cellOf(const std::string& text) {
    return csvTextCell(text);
}
std::string cellOf(Seconds time) {
    return fmt::format("{:.3f}", time.count());
}
std::string cellOf(int count) {
    return std::to_string(count);
}
std::string cellOf(bool flag) {
    return fmt::to_string(flag);
}
// Adding zero turns -0 into 0.
std::string cellOf(double number) {
    return fmt::to_string(number + 0.0);
}
std::string cellOf(Decibels level) {
    return cellOf(level.value());
}
std::string cellOf(std::optional<double> number) {
    return number ? cellOf(*number) : "";
}

struct CellReader {
    const Table& table;
    const CsvRecord& record;
    std::size_t column;

    void read(std::string& text) const { text = textOf(record, column); }
    void read(Seconds& time) const { time = Seconds(table.number(record, column)); }
    void read(int& count) const {
        count = static_cast<int>(std::clamp(table.number(record, column), 0.0, 1e9));
    }
    void read(bool& flag) const { flag = asciiLower(record.cell(column)) == "true"; }
    void read(double& number) const { number = table.number(record, column); }
    void read(Decibels& level) const { level = Decibels(table.number(record, column)); }
    void read(std::optional<double>& number) const {
        number = record.cell(column).empty() ? std::nullopt
                                             : std::optional(table.number(record, column));
    }
};

/// `place` leads from a row to the value. The cell is empty unless the row has what `needs` names.
template <typename Place>
ExportedColumn columnAt(std::string_view heading, const Place& place,
                        bool ExportedRow::* needs = nullptr) {
    return {std::string(heading),
            [=](ExportedRow& row) { return !needs || row.*needs ? cellOf(place(row)) : ""; },
            [=](const Table& table, const CsvRecord& record, std::size_t column, ExportedRow& row) {
                if (!needs || row.*needs) {
                    CellReader{table, record, column}.read(place(row));
                }
            }};
}

template <typename... Members>
auto along(Members... members) {
    return [=](ExportedRow& row) -> auto& { return (row.*....*members); };
}

/// Such a cell must not be empty.
ExportedColumn nameColumn(std::string_view heading, std::string Rating::* name) {
    return {std::string(heading), [=](ExportedRow& row) { return cellOf(row.rating.*name); },
            [=](const Table& table, const CsvRecord& record, std::size_t column, ExportedRow& row) {
                row.rating.*name = table.name(record, column);
            }};
}

std::vector<ExportedColumn> listColumns() {
    using Row = ExportedRow;
    const auto ofRating = [](std::string_view heading, auto member) {
        return columnAt(heading, along(&Row::rating, member));
    };
    const auto ofContext = [](std::string_view heading, auto... members) {
        return columnAt(heading, along(&Row::context, members...), &Row::hasContext);
    };
    const auto ofPlayback = [&](std::string_view heading, auto member) {
        return ofContext(heading, &RatingContext::playback, member);
    };
    std::vector<ExportedColumn> all{
        nameColumn("listener", &Rating::listener),
        nameColumn("item", &Rating::item),
        nameColumn("condition", &Rating::condition),
        ofRating("score", &Rating::score),
        columnAt("reference_grade", along(&Row::grades, &GradePair::reference), &Row::hasGrades),
        columnAt("test_grade", along(&Row::grades, &GradePair::test), &Row::hasGrades),
        ofRating("versus", &Rating::versus),
        ofRating("repeat", &Rating::repeat),
        ofContext("trial", &RatingContext::trial),
        ofContext("position", &RatingContext::position),
        ofContext("started_at", &RatingContext::startedAt),
        ofContext("completed_at", &RatingContext::completedAt),
        ofContext("duration_s", &RatingContext::duration),
        ofContext("listened_s", &RatingContext::listened),
        ofPlayback("trim_db", &PlaybackRecord::trimDb),
        ofPlayback("gain_db", &PlaybackRecord::gainDb),
        ofPlayback("device", &PlaybackRecord::device),
        ofPlayback("playback_rate_hz", &PlaybackRecord::rateHz),
        ofPlayback("resampled", &PlaybackRecord::resampled),
        ofPlayback("dropouts", &PlaybackRecord::dropouts)};
    for (const char* key : {"loudness_sone", "sharpness_acum", "roughness_asper", "peaq_basic_odg",
                            "peaq_advanced_odg"}) {
        all.push_back(scoreColumn(key));
    }
    all.insert(all.end(),
               {columnAt("part", along(&Row::part)), columnAt("part_title", along(&Row::partTitle)),
                columnAt("method", along(&Row::method)),
                columnAt("scale_bottom", along(&Row::scale, &Scale::bottom)),
                columnAt("scale_top", along(&Row::scale, &Scale::top)),
                columnAt("role", along(&Row::role)), columnAt("simulated", along(&Row::simulated)),
                ofRating("comment", &Rating::comment)});
    all.emplace_back(columnAt("attribute", along(&Row::attribute))).isUsedBy =
        [](const PartRatings& part) { return !part.attribute.empty(); };
    for (const auto& [heading, count] :
         {std::pair("checks", &Row::checks), {"failed_checks", &Row::failedChecks}}) {
        all.emplace_back(columnAt(heading, along(count))).isUsedBy = [](const PartRatings& part) {
            return !part.checks.empty();
        };
    }
    for (const auto& [heading, text] :
         {std::pair("overruled", &Row::overruled), {"overruling_reason", &Row::overrulingReason}}) {
        all.emplace_back(columnAt(heading, along(text))).isUsedBy = [](const PartRatings& part) {
            return !part.overrulings.empty();
        };
    }
    all.emplace_back(columnAt("remote", along(&Row::remote))).isUsedBy =
        [](const PartRatings& part) { return !part.remoteListeners.empty(); };
    return all;
}

} // namespace

const std::vector<ExportedColumn>& exportedColumns() {
    static const std::vector<ExportedColumn> all = listColumns();
    return all;
}

ExportedColumn scoreColumn(const std::string& key) {
    return columnAt(key, [key](ExportedRow& row) -> auto& { return row.scores[key]; });
}

} // namespace auricle
