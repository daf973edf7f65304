#include "core/text.h"
#include "db/formats/tables/layouts.h"
#include "db/formats/tables/part_builder.h"
#include "db/formats/tables/table_writer.h"

#include "core/language.h"

#include <algorithm>
#include <map>

namespace auricle {
namespace {

/// A row of Auricle's own table, read by heading.
class ExportedRow {
public:
    explicit ExportedRow(const Table& table) : m_table(table) {
        for (const std::string_view heading : exportedHeadings()) {
            m_columns[heading] = *table.findColumn(heading);
        }
    }

    std::string_view cell(std::string_view heading) const {
        return record.cell(m_columns.at(heading));
    }
    std::string name(std::string_view heading) const {
        return m_table.name(record, m_columns.at(heading));
    }
    std::string text(std::string_view heading) const {
        return textOf(record, m_columns.at(heading));
    }
    double number(std::string_view heading) const {
        return m_table.number(record, m_columns.at(heading));
    }
    int count(std::string_view heading) const {
        return static_cast<int>(std::clamp(number(heading), 0.0, 1e9));
    }
    bool flag(std::string_view heading) const { return asciiLower(cell(heading)) == "true"; }

    CsvRecord record;

private:
    const Table& m_table;
    std::map<std::string_view, std::size_t> m_columns;
};

Rating ratingIn(const ExportedRow& row, const Table& table) {
    Rating rating{.listener = row.name("listener"),
                  .item = row.name("item"),
                  .condition = row.name("condition"),
                  .score = row.number("score"),
                  .repeat = std::max(row.count("repeat"), 1),
                  .comment = row.text("comment"),
                  .line = row.record.line,
                  .versus = normalName(row.text("versus"))};
    if (!row.cell("test_grade").empty()) {
        rating.grades = GradePair{row.number("reference_grade"), row.number("test_grade")};
        if (std::abs(rating.grades->difference() - rating.score) > 1e-9) {
            table.reject(rating.line, phrase("the score is not the test grade minus the reference "
                                             "grade. Correct one of them."));
        }
    }
    if (!row.cell("position").empty()) {
        rating.context = std::make_shared<RatingContext>(RatingContext{
            row.count("trial"), row.count("position"), row.text("started_at"),
            row.text("completed_at"), Seconds(row.number("duration_s")),
            Seconds(row.number("listened_s")),
            PlaybackRecord{row.text("device"), row.count("playback_rate_hz"), row.flag("resampled"),
                           row.number("trim_db"), row.number("gain_db"), row.count("dropouts")}});
    }
    return rating;
}

struct ExportedPart {
    std::string title;
    TableOptions known;
    std::vector<Rating> ratings{};
    ObjectiveScores objective{};
};

ExportedPart partBegunBy(const ExportedRow& row, const Table& table, TableOptions known) {
    known.method = parseMethod(row.cell("method"));
    if (!known.method || row.number("scale_bottom") >= row.number("scale_top")) {
        table.reject(row.record.line, phrase("the method or the scale is not one that Auricle "
                                             "exports. Export the table again."));
    }
    known.scale = scaleBetween(row.number("scale_bottom"), row.number("scale_top"));
    return {row.text("part_title"), std::move(known)};
}

} // namespace

bool isExportedTable(const Table& table) {
    return std::ranges::all_of(exportedHeadings(), [&](std::string_view heading) {
        return table.findColumn(heading).has_value();
    });
}

StudyRatings readExportedTable(Table& table, const TableOptions& options) {
    StudyRatings study;
    std::map<int, ExportedPart> parts;
    for (ExportedRow row(table); table.nextRow(row.record);) {
        const int number = row.count("part");
        if (!parts.contains(number)) {
            parts.emplace(number, partBegunBy(row, table, options));
        }
        ExportedPart& part = parts.at(number);
        const Rating& rating = part.ratings.emplace_back(ratingIn(row, table));
        for (const auto& [key, role] : kRoleKeys) {
            if (row.cell("role") == key && (part.known.roles.*role).empty()) {
                part.known.roles.*role = rating.condition;
            }
        }
        for (std::size_t metric = 0; metric < kMetrics.size(); ++metric) {
            if (!row.cell(kMetrics[metric].key).empty()) {
                part.objective[{rating.item, rating.condition}].values[metric] =
                    row.number(kMetrics[metric].key);
            }
        }
        study.simulated = study.simulated || row.flag("simulated");
    }
    if (parts.empty()) {
        table.reject(table.header().line,
                     phrase("there are no ratings below these headings. Export again "
                            "once a trial has been submitted."));
    }
    for (auto& [number, part] : parts) {
        PartBuilder builder(table, part.known);
        for (Rating& rating : part.ratings) {
            const std::string occasion = std::to_string(rating.repeat);
            builder.add(std::move(rating), occasion);
        }
        study.parts.push_back(builder.finish(study.warnings));
        study.parts.back().title = part.title;
        study.parts.back().number = number;
        study.parts.back().objective = std::move(part.objective);
    }
    return study;
}

} // namespace auricle
