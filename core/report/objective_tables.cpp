#include "core/report/objective_tables.h"

#include "core/language.h"
#include "core/report/phrases.h"
#include "core/stats/headline.h"
#include "core/text.h"

#include <fmt/format.h>

namespace auricle {
namespace {

/// With a column for each metric after those that are given.
TextTable withMetricTitles(std::string alignment, std::vector<std::string> headings) {
    for (const Metric& metric : metrics()) {
        alignment += 'r';
        headings.push_back(translated(metric.title));
    }
    return {alignment, {headings}};
}

std::vector<std::string> withMetricValues(std::vector<std::string> row,
                                          const MetricValues& values) {
    for (const Metric& metric : metrics()) {
        row.push_back(formatFixed(valueOf(values, metric), 2));
    }
    return row;
}

} // namespace

TextTable stimulusScoreTable(const ObjectiveScores& scores) {
    TextTable table = withMetricTitles("ll", {phrase("Item"), phrase("Condition")});
    for (const auto& [stimulus, own] : scores) {
        table.rows.push_back(withMetricValues({stimulus.first, stimulus.second}, own.values));
    }
    return table;
}

std::string describeObjectiveScores(const ObjectiveScores& scores) {
    Paragraph text;
    for (const Scorer& scorer : scorers()) {
        text << translated(scorer.basis);
    }
    const std::optional<ScoringLevels> levels = scores.begin()->second.levels;
    if (std::ranges::any_of(scores,
                            [&](const auto& entry) { return entry.second.levels != levels; })) {
        text << phrase("The stimuli were scored at different calibrations; score them again.");
    } else if (levels) {
        // A stated level serves all models; only their own defaults differ.
        text << (levels->peaqSplDb == levels->meterSplDb
                     ? phrase("A full-scale sine was taken as {:g} dB SPL, as stated.",
                              levels->meterSplDb.value())
                     : phrase("No level was stated, so a full-scale sine was assumed to be {:g} dB "
                              "SPL, and {:g} dB for PEAQ.",
                              levels->meterSplDb.value(), levels->peaqSplDb.value()));
    }
    return text.text();
}

std::vector<std::string> objectiveScoreNotes(const ObjectiveScores& scores) {
    std::map<std::string, std::vector<std::string>> stimuliByNote;
    for (const auto& [stimulus, own] : scores) {
        if (!own.notes.empty()) {
            stimuliByNote[fmt::to_string(fmt::join(textsOf(own.notes), " "))].push_back(
                fmt::format("{} / {}", stimulus.first, stimulus.second));
        }
    }
    std::vector<std::string> notes(stimuliByNote.size());
    std::ranges::transform(stimuliByNote, notes.begin(), [](const auto& entry) {
        return fmt::format("{}: {}", listed(entry.second), entry.first);
    });
    return notes;
}

TextTable objectiveConditionTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table =
        withMetricTitles("lrr", {phrase("Condition"), phrase("Panel"), intervalHeading(options)});
    const int decimals = meanDecimals(part.source);
    const std::vector<LeadingMean> means = leadingMeans(part);
    for (const std::size_t index :
         part.predictions.empty() ? std::vector<std::size_t>() : shownOrder(part)) {
        const ConditionResult& result = part.conditions[index];
        const Summary& summary = means[index].summary;
        table.rows.push_back(
            withMetricValues({part.nameOf(index), formatFixed(summary.mean, decimals),
                              formatInterval(summary.interval, decimals)},
                             result.objective));
    }
    return table;
}

TextTable correlationTable(const PartAnalysis& part) {
    TextTable table{"lrrrl",
                    {{phrase("Score"), phrase("Stimuli"), phrase("Pearson's r"),
                      phrase("Spearman's ρ"), phrase("Disagrees most on")}}};
    for (const Prediction& prediction : part.predictions) {
        if (prediction.pearson) {
            const CellResult& worst = part.cells[prediction.stimuli.front().cell];
            table.rows.push_back(
                {translated(prediction.metric.title), std::to_string(prediction.stimuli.size()),
                 formatFixed(prediction.pearson, 2), formatFixed(prediction.spearman, 2),
                 fmt::format("{} / {}", worst.item, part.nameOf(worst.condition))});
        }
    }
    return table;
}

Chart scatterChart(const PartAnalysis& part, const AnalysisOptions& options,
                   const Prediction& prediction) {
    const std::size_t labelled = std::clamp<std::size_t>(prediction.stimuli.size() / 3, 1, 4);
    Chart chart{.xTitle = translated(prediction.metric.title),
                .yTitle =
                    phrase("Panel's mean with {} interval", formatPercent(options.confidence))};
    for (const auto& [index, score, residual] : prediction.stimuli) {
        const CellResult& cell = part.cells[index];
        const Summary& summary = cell.description.summary;
        chart.spots.push_back({{score, *summary.mean},
                               summary.interval,
                               fmt::format("{} / {}", cell.item, part.nameOf(cell.condition)),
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
