#include "db/formats/tables/exported_table.h"

#include "core/text.h"
#include "db/formats/tables/attribute_builders.h"
#include "db/formats/tables/exported_columns.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace auricle {
namespace {

/// What shows a table to be an export. A column that is added later must never join these.
constexpr auto kFirstReleaseHeadings = std::to_array<std::string_view>(
    {"listener",      "item",           "condition",        "score",          "reference_grade",
     "test_grade",    "versus",         "repeat",           "trial",          "position",
     "started_at",    "completed_at",   "duration_s",       "listened_s",     "trim_db",
     "gain_db",       "device",         "playback_rate_hz", "resampled",      "dropouts",
     "loudness_sone", "sharpness_acum", "roughness_asper",  "peaq_basic_odg", "peaq_advanced_odg",
     "part",          "part_title",     "method",           "scale_bottom",   "scale_top",
     "role",          "simulated",      "comment"});

constexpr std::array<std::pair<std::string_view, std::string ConditionRoles::*>, 3> kRoleKeys{
    {{"reference", &ConditionRoles::reference},
     {"low_anchor", &ConditionRoles::lowAnchor},
     {"mid_anchor", &ConditionRoles::midAnchor}}};

ExportedRow rowOf(const Rating& rating, const PartRatings& part, bool simulated) {
    const auto scores = part.objective.find({rating.item, rating.condition});
    const auto* const role = std::ranges::find(
        kRoleKeys, rating.condition, [&](const auto& key) { return part.roles.*key.second; });
    const Misses checks =
        part.checks.contains(rating.listener) ? part.checks.at(rating.listener) : Misses();
    const auto decision =
        std::ranges::find(part.overrulings, rating.listener, &Overruling::listener);
    ExportedRow row{.rating = rating,
                    .grades = rating.grades.value_or(GradePair()),
                    .context = rating.context ? *rating.context : RatingContext(),
                    .hasGrades = rating.grades.has_value(),
                    .hasContext = rating.context != nullptr,
                    .scores =
                        scores == part.objective.end() ? MetricValues() : scores->second.values,
                    .part = part.number,
                    .partTitle = part.title,
                    .method = std::string(part.method->key),
                    .scale = part.scale,
                    .role = role == kRoleKeys.end() ? "" : std::string(role->first),
                    .simulated = simulated,
                    .attribute = part.attribute,
                    .checks = static_cast<int>(checks.trials),
                    .failedChecks = static_cast<int>(checks.missed),
                    .remote = part.remoteListeners.contains(rating.listener)};
    if (decision != part.overrulings.end()) {
        row.overruled = decision->excluded ? "excluded" : "kept";
        row.overrulingReason = decision->reason;
    }
    return row;
}

/// Whether a column holds numbers, and just one for each stimulus.
bool holdsScores(const Table& whole, std::size_t column) {
    Table table = whole.rewound();
    const std::array keys{table.findColumn("part"), table.findColumn("item"),
                          table.findColumn("condition")};
    std::map<std::array<std::string, 3>, std::string> byStimulus;
    bool hasNumber = false;
    for (CsvRecord row; table.nextRow(row);) {
        std::array<std::string, 3> stimulus;
        std::ranges::transform(keys, stimulus.begin(),
                               [&](auto key) { return row.cell(key.value_or(0)); });
        const std::string_view cell = row.cell(column);
        if (byStimulus.emplace(stimulus, cell).first->second != cell ||
            (!cell.empty() && !parseCellNumber(cell))) {
            return false;
        }
        hasNumber = hasNumber || !cell.empty();
    }
    return hasNumber;
}

class ExportReader {
public:
    explicit ExportReader(const Table& table)
        : m_table(table),
          m_testGrade(*table.findColumn("test_grade")),
          m_position(*table.findColumn("position")) {
        for (const ExportedColumn& column : exportedColumns()) {
            if (const std::optional<std::size_t> place = table.findColumn(column.heading)) {
                m_columns.emplace_back(column, *place);
            }
        }
        for (std::size_t place = 0; place < table.header().usedWidth(); ++place) {
            const std::string heading = normalName(textOf(table.header(), place));
            if (std::ranges::count(m_columns, place, &PlacedColumn::second) == 0 &&
                !heading.empty() && holdsScores(table, place)) {
                m_columns.emplace_back(scoreColumn(heading), place);
            }
        }
    }

    ExportedRow read(const CsvRecord& record) const {
        ExportedRow row{.hasGrades = !record.cell(m_testGrade).empty(),
                        .hasContext = !record.cell(m_position).empty()};
        for (const auto& [column, place] : m_columns) {
            column.read(m_table, record, place, row);
        }
        Rating& rating = row.rating;
        rating.line = record.line;
        rating.repeat = std::max(rating.repeat, 1);
        rating.versus = normalName(rating.versus);
        rating.context = row.hasContext ? std::make_shared<RatingContext>(row.context) : nullptr;
        if (row.hasGrades &&
            std::abs(rating.grades.emplace(row.grades).difference() - rating.score) > 1e-9) {
            m_table.reject(rating.line, phrase("the score is not the test grade minus the "
                                               "reference grade. Correct one of them."));
        }
        std::erase_if(row.scores, [](const auto& score) { return !score.second; });
        return row;
    }

private:
    using PlacedColumn = std::pair<ExportedColumn, std::size_t>;

    const Table& m_table;
    std::size_t m_testGrade;
    std::size_t m_position;
    std::vector<PlacedColumn> m_columns;
};

struct ExportedPart {
    std::string title;
    TableOptions known;
    /// With their attributes.
    std::vector<std::pair<std::string, Rating>> ratings{};
    std::map<std::string, Scale> scales{};
    ObjectiveScores objective{};
    std::map<std::string, Misses> checks{};
    std::vector<Overruling> overrulings{};
    std::set<std::string> remoteListeners{};
};

ExportedPart partBegunBy(const ExportedRow& row, const Table& table, TableOptions known) {
    known.method = parseMethod(row.method);
    if (!known.method || row.scale.bottom >= row.scale.top) {
        table.reject(row.rating.line, phrase("the method or the scale is not one that Auricle "
                                             "exports. Export the table again."));
    }
    return {row.partTitle, std::move(known)};
}

void noteListener(ExportedPart& part, const ExportedRow& row, const Table& table) {
    const std::string& listener = row.rating.listener;
    if (row.checks > 0) {
        part.checks[listener] = {static_cast<std::size_t>(row.failedChecks),
                                 static_cast<std::size_t>(row.checks)};
    }
    if (row.remote) {
        part.remoteListeners.insert(listener);
    }
    const std::string verdict = asciiLower(trimmed(row.overruled));
    if (!verdict.empty() && verdict != "kept" && verdict != "excluded") {
        table.reject(
            row.rating.line,
            phrase("'{}' is not an overruling. Write kept or excluded, or leave the cell empty.",
                   normalName(verdict)));
    }
    if (!verdict.empty() &&
        std::ranges::count(part.overrulings, listener, &Overruling::listener) == 0) {
        part.overrulings.push_back(
            {listener, verdict == "excluded", normalName(row.overrulingReason)});
    }
}

void addPart(StudyRatings& study, int number, ExportedPart& part, const Table& table) {
    AttributeBuilders builders(table, part.known);
    for (auto& [attribute, rating] : part.ratings) {
        const std::string occasion = std::to_string(rating.repeat);
        PartBuilder& builder = builders.of(attribute);
        builder.setScale(part.scales.at(attribute));
        builder.add(std::move(rating), occasion);
    }
    const std::size_t first = study.parts.size();
    builders.finish(study);
    for (PartRatings& added : std::span(study.parts).subspan(first)) {
        added.title = part.title;
        added.number = number;
        added.objective = part.objective;
        added.checks = part.checks;
        added.overrulings = part.overrulings;
        added.remoteListeners = part.remoteListeners;
    }
}

} // namespace

std::string formatRatingTable(const StudyRatings& study) {
    std::string table;
    std::vector<ExportedColumn> columns = exportedColumns();
    std::erase_if(columns, [&](const ExportedColumn& column) {
        return column.isUsedBy && std::ranges::none_of(study.parts, column.isUsedBy);
    });
    for (const PartRatings& part : study.parts) {
        for (const Metric& metric : metricsWithValues(part.objective)) {
            if (std::ranges::count(columns, metric.key, &ExportedColumn::heading) == 0) {
                columns.push_back(scoreColumn(metric.key));
            }
        }
    }
    const auto addLine = [&](const auto& cell) {
        for (const ExportedColumn& column : columns) {
            table.append(cell(column)).append(&column == &columns.back() ? "\r\n" : ",");
        }
    };
    addLine([](const ExportedColumn& column) { return csvTextCell(column.heading); });
    for (const PartRatings& part : study.parts) {
        for (const Rating& rating : part.ratings) {
            ExportedRow row = rowOf(rating, part, study.simulated);
            addLine([&](const ExportedColumn& column) { return column.write(row); });
        }
    }
    return markedForExcel(std::move(table));
}

bool isExportedTable(const Table& table) {
    return std::ranges::all_of(kFirstReleaseHeadings, [&](std::string_view heading) {
        return table.findColumn(heading).has_value();
    });
}

StudyRatings readExportedTable(Table& table, const TableOptions& options) {
    StudyRatings study;
    std::map<int, ExportedPart> parts;
    const ExportReader reader(table);
    for (CsvRecord record; table.nextRow(record);) {
        ExportedRow row = reader.read(record);
        if (!parts.contains(row.part) || row.scale.bottom >= row.scale.top) {
            parts.emplace(row.part, partBegunBy(row, table, options));
        }
        ExportedPart& part = parts.at(row.part);
        if (const auto role = findChoice(kRoleKeys, trimmed(row.role));
            role && (part.known.roles.**role).empty()) {
            part.known.roles.** role = row.rating.condition;
        }
        if (!row.scores.empty()) {
            part.objective[{row.rating.item, row.rating.condition}].values = std::move(row.scores);
        }
        noteListener(part, row, table);
        const std::string attribute = normalName(row.attribute);
        part.scales.emplace(attribute, scaleBetween(row.scale.bottom, row.scale.top));
        part.ratings.emplace_back(attribute, std::move(row.rating));
        study.simulated = study.simulated || row.simulated;
    }
    if (parts.empty()) {
        table.reject(table.header().line, phrase("there are no ratings below these headings. "
                                                 "Export again once a trial has been submitted."));
    }
    for (auto& [number, part] : parts) {
        addPart(study, number, part, table);
    }
    return study;
}

} // namespace auricle
