#include "core/report/objective_tables.h"

#include "core/language.h"
#include "core/report/phrases.h"
#include "core/text.h"

namespace auricle {
namespace {

std::vector<std::string> withMetricTitles(std::vector<std::string> row) {
    for (const Metric& metric : kMetrics) {
        row.push_back(translated(metric.title));
    }
    return row;
}

std::vector<std::string> withMetricValues(std::vector<std::string> row,
                                          const MetricValues& values) {
    for (const std::optional<double> value : values) {
        row.push_back(formatFixed(value, 2));
    }
    return row;
}

} // namespace

TextTable stimulusScoreTable(const ObjectiveScores& scores) {
    TextTable table{"llrrrrr", {withMetricTitles({phrase("Item"), phrase("Condition")})}};
    for (const auto& [stimulus, own] : scores) {
        table.rows.push_back(withMetricValues({stimulus.first, stimulus.second}, own.values));
    }
    return table;
}

std::string describeObjectiveScores(const ObjectiveScores& scores) {
    std::string text =
        phrase("Loudness follows ISO 532-1, sharpness DIN 45692 and roughness Jeong, Kim and Ih, "
               "each in a free field and in the louder or rougher channel. PEAQ is based on ITU-R "
               "BS.1387.");
    const auto differ = [](const auto& a, const auto& b) {
        return a.second.meterSplDb != b.second.meterSplDb;
    };
    if (std::ranges::adjacent_find(scores, differ) != scores.end()) {
        return text + ' ' +
               phrase("The stimuli were scored at different calibrations; score them again.");
    }
    if (const StimulusScores& first = scores.begin()->second; first.meterSplDb && first.peaqSplDb) {
        text +=
            ' ' +
            (first.peaqSplDb == first.meterSplDb
                 ? phrase("A full-scale sine was taken as {:g} dB SPL.", *first.meterSplDb)
                 : phrase("A full-scale sine was taken as {:g} dB SPL, and as {:g} dB for PEAQ.",
                          *first.meterSplDb, *first.peaqSplDb));
    }
    return text;
}

std::vector<std::string> objectiveScoreNotes(const ObjectiveScores& scores) {
    std::map<std::string_view, std::vector<std::string>> stimuliByNote;
    for (const auto& [stimulus, own] : scores) {
        if (!own.note.empty()) {
            stimuliByNote[own.note].push_back(
                fmt::format("{} / {}", stimulus.first, stimulus.second));
        }
    }
    std::vector<std::string> notes(stimuliByNote.size());
    std::ranges::transform(stimuliByNote, notes.begin(), [](const auto& entry) {
        return fmt::format("{}: {}", listed(entry.second), translatedRecord(entry.first));
    });
    return notes;
}

TextTable objectiveConditionTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table{
        "lrrrrrrr",
        {withMetricTitles({phrase("Condition"), phrase("Panel"), intervalHeading(options)})}};
    const int decimals = meanDecimals(part.source);
    for (std::size_t index = 0; !part.predictions.empty() && index < part.conditions.size();
         ++index) {
        const ConditionResult& result = part.conditions[index];
        const Summary& summary = result.description.summary;
        table.rows.push_back(
            withMetricValues({result.condition, formatFixed(summary.mean, decimals),
                              formatInterval(summary.interval, decimals)},
                             result.objective));
    }
    return table;
}

TextTable correlationTable(const PartAnalysis& part) {
    TextTable table{"lrrrl",
                    {{phrase("Score"), phrase("Stimuli"), phrase("Pearson's r"),
                      phrase("Spearman's ρ"), phrase("Disagrees most on")}}};
    for (std::size_t metric = 0; metric < part.predictions.size(); ++metric) {
        if (const Prediction& prediction = part.predictions[metric]; prediction.pearson) {
            const CellResult& worst = part.cells[prediction.stimuli.front().cell];
            table.rows.push_back(
                {translated(kMetrics[metric].title), std::to_string(prediction.stimuli.size()),
                 formatFixed(prediction.pearson, 2), formatFixed(prediction.spearman, 2),
                 fmt::format("{} / {}", worst.item, worst.condition)});
        }
    }
    return table;
}

Chart scatterChart(const PartAnalysis& part, const AnalysisOptions& options, MetricIndex metric) {
    const Prediction& prediction = part.predictions.at(static_cast<std::size_t>(metric));
    const std::size_t labelled = std::clamp<std::size_t>(prediction.stimuli.size() / 3, 1, 4);
    Chart chart{.xTitle = translated(kMetrics.at(static_cast<std::size_t>(metric)).title),
                .yTitle =
                    phrase("Panel's mean with {} interval", formatPercent(options.confidence))};
    for (const auto& [index, score, residual] : prediction.stimuli) {
        const CellResult& cell = part.cells[index];
        const Summary& summary = cell.description.summary;
        chart.spots.push_back({{score, *summary.mean},
                               summary.interval,
                               fmt::format("{} / {}", cell.item, cell.condition),
                               prediction.pearson && chart.spots.size() < labelled});
    }
    if (prediction.pearson) {
        const auto [left, right] =
            std::ranges::minmax(prediction.stimuli, {}, &Prediction::Stimulus::score);
        chart.curves.push_back(
            {phrase("Least squares; r = {:.2f}, ρ = {}, n = {}", *prediction.pearson,
                    formatFixed(prediction.spearman, 2), prediction.stimuli.size()),
             {{left.score, prediction.intercept + prediction.slope * left.score},
              {right.score, prediction.intercept + prediction.slope * right.score}}});
    }
    return chart;
}

} // namespace auricle
