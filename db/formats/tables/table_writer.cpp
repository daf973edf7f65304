#include "db/formats/tables/table_writer.h"

#include "db/formats/tables/csv.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

namespace auricle {
namespace {

std::string numberCell(double value) {
    // Adding zero turns -0 into 0.
    return fmt::format("{}", value + 0.0);
}

std::string secondsCell(Seconds time) {
    return fmt::format("{:.3f}", time.count());
}

struct RowSource {
    const StudyRatings& study;
    const PartRatings& part;
    const Rating& rating;
};

using CellWriter = std::function<std::string(const RowSource&)>;

/// The cell stays empty for a rating from another program.
CellWriter ofContext(std::string (*cell)(const RatingContext&)) {
    return [cell](const RowSource& r) { return r.rating.context ? cell(*r.rating.context) : ""; };
}

CellWriter ofGrades(double GradePair::* grade) {
    return [grade](const RowSource& r) {
        return r.rating.grades ? numberCell(*r.rating.grades.*grade) : "";
    };
}

std::pair<std::string_view, CellWriter> metricColumn(MetricIndex metric) {
    const auto index = static_cast<std::size_t>(metric);
    return {kMetrics.at(index).key, [index](const RowSource& r) {
                const auto scores = r.part.objective.find({r.rating.item, r.rating.condition});
                return scores != r.part.objective.end() && scores->second.values[index]
                           ? numberCell(*scores->second.values[index])
                           : "";
            }};
}

std::string roleCell(const RowSource& r) {
    const auto* const role = std::ranges::find(
        kRoleKeys, r.rating.condition, [&](const auto& key) { return r.part.roles.*key.second; });
    return role == kRoleKeys.end() ? "" : std::string(role->first);
}

const std::vector<std::pair<std::string_view, CellWriter>>& exportedColumns() {
    using Context = const RatingContext&;
    using Row = const RowSource&;
    static const std::vector<std::pair<std::string_view, CellWriter>> all{
        {"listener", [](Row r) { return csvTextCell(r.rating.listener); }},
        {"item", [](Row r) { return csvTextCell(r.rating.item); }},
        {"condition", [](Row r) { return csvTextCell(r.rating.condition); }},
        {"score", [](Row r) { return numberCell(r.rating.score); }},

        {"reference_grade", ofGrades(&GradePair::reference)},
        {"test_grade", ofGrades(&GradePair::test)},
        {"versus", [](Row r) { return csvTextCell(r.rating.versus); }},
        {"repeat", [](Row r) { return std::to_string(r.rating.repeat); }},
        {"trial", ofContext([](Context c) { return std::to_string(c.trial); })},
        {"position", ofContext([](Context c) { return std::to_string(c.position); })},
        {"started_at", ofContext([](Context c) { return csvTextCell(c.startedAt); })},
        {"completed_at", ofContext([](Context c) { return csvTextCell(c.completedAt); })},
        {"duration_s", ofContext([](Context c) { return secondsCell(c.duration); })},
        {"listened_s", ofContext([](Context c) { return secondsCell(c.listened); })},
        {"trim_db", ofContext([](Context c) { return numberCell(c.playback.trimDb); })},
        {"gain_db", ofContext([](Context c) { return numberCell(c.playback.gainDb); })},
        {"device", ofContext([](Context c) { return csvTextCell(c.playback.device); })},
        {"playback_rate_hz",
         ofContext([](Context c) { return std::to_string(c.playback.rateHz); })},
        {"resampled", ofContext([](Context c) { return fmt::to_string(c.playback.resampled); })},
        {"dropouts", ofContext([](Context c) { return std::to_string(c.playback.dropouts); })},
        metricColumn(MetricIndex::Loudness),
        metricColumn(MetricIndex::Sharpness),
        metricColumn(MetricIndex::Roughness),
        metricColumn(MetricIndex::PeaqBasic),
        metricColumn(MetricIndex::PeaqAdvanced),
        {"part", [](Row r) { return std::to_string(r.part.number); }},
        {"part_title", [](Row r) { return csvTextCell(r.part.title); }},
        {"method", [](Row r) { return std::string(methodKey(r.part.method)); }},
        {"scale_bottom", [](Row r) { return numberCell(r.part.scale.bottom); }},
        {"scale_top", [](Row r) { return numberCell(r.part.scale.top); }},
        {"role", roleCell},
        {"simulated", [](Row r) { return fmt::to_string(r.study.simulated); }},
        {"comment", [](Row r) { return csvTextCell(r.rating.comment); }},
    };
    return all;
}

} // namespace

std::string formatRatingTable(const StudyRatings& study) {
    std::string table = fmt::format("{}\r\n", fmt::join(exportedHeadings(), ","));
    for (const PartRatings& part : study.parts) {
        for (const Rating& rating : part.ratings) {
            for (const auto& [heading, cell] : exportedColumns()) {
                table += cell({study, part, rating});
                table += heading == exportedColumns().back().first ? "\r\n" : ",";
            }
        }
    }
    return markedForExcel(std::move(table));
}

std::vector<std::string_view> exportedHeadings() {
    std::vector<std::string_view> headings;
    for (const auto& [heading, cell] : exportedColumns()) {
        headings.push_back(heading);
    }
    return headings;
}

} // namespace auricle
