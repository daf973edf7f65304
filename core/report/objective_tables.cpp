#include "core/report/objective_tables.h"

#include "core/language.h"
#include "core/report/curve_tables.h"
#include "core/report/phrases.h"
#include "core/stats/headline.h"
#include "core/text.h"

#include <fmt/format.h>

namespace auricle {
namespace {

/// With a column for each metric after those that are given.
TextTable withMetricTitles(std::string alignment, std::vector<std::string> headings,
                           std::span<const Metric> shown) {
    for (const Metric& metric : shown) {
        alignment += 'r';
        headings.push_back(metric.title());
    }
    return {alignment, {headings}};
}

std::vector<std::string> withMetricValues(std::vector<std::string> row, const MetricValues& values,
                                          std::span<const Metric> shown) {
    for (const Metric& metric : shown) {
        row.push_back(formatFixed(valueOf(values, metric), 2));
    }
    return row;
}

std::string nameOfPoint(const PartAnalysis& part, const Prediction& prediction, std::size_t index) {
    const CellResult& cell = part.cells[index];
    return (prediction.metric.isOfCondition ? "" : cell.item + " / ") + part.nameOf(cell.condition);
}

} // namespace

TextTable stimulusScoreTable(const ObjectiveScores& scores) {
    const std::vector<Metric> shown = metricsWithValues(scores);
    TextTable table = withMetricTitles("ll", {phrase("Item"), phrase("Condition")}, shown);
    for (const auto& [stimulus, own] : scores) {
        table.rows.push_back(
            withMetricValues({stimulus.first, stimulus.second}, own.values, shown));
    }
    return table;
}

std::string describeObjectiveScores(const ObjectiveScores& scores) {
    Paragraph text;
    const std::vector<Metric> shown = metricsWithValues(scores);
    for (const Scorer& scorer : scorers()) {
        if (std::ranges::find_first_of(shown, scorer.metrics, {}, &Metric::key, &Metric::key) !=
            shown.end()) {
            text << translated(scorer.basis);
        }
    }
    if (std::ranges::count(shown, predictedPreferenceMetric().key, &Metric::key) > 0) {
        text << preferenceLimits()
             << phrase("It is the same for every item, so its correlation is over the conditions.");
    }
    std::vector<std::string> foreign;
    for (const Metric& metric : shown) {
        if (!metric.ownTitle) {
            foreign.push_back(metric.key);
        }
    }
    if (!foreign.empty()) {
        text << phrase("Taken from a table, and not worked out by Auricle: {}.", listed(foreign));
    }
    std::optional<ScoringLevels> levels;
    bool isMixed = false;
    for (const auto& [stimulus, own] : scores) {
        isMixed = isMixed || (levels && own.levels && levels != own.levels);
        levels = levels ? levels : own.levels;
    }
    if (isMixed) {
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
        for (const std::string& note : textsOf(own.notes)) {
            stimuliByNote[note].push_back(fmt::format("{} / {}", stimulus.first, stimulus.second));
        }
    }
    std::vector<std::string> notes(stimuliByNote.size());
    std::ranges::transform(stimuliByNote, notes.begin(), [](const auto& entry) {
        return fmt::format("{}: {}", listed(entry.second), entry.first);
    });
    return notes;
}

std::vector<TextTable> objectiveConditionTables(const PartAnalysis& part,
                                                const AnalysisOptions& options) {
    constexpr std::size_t kMostColumns = 5;
    std::vector<Metric> all = metricsWithValues(part.source.objective);
    std::ranges::stable_partition(all, &Metric::predictsQuality);
    const int decimals = meanDecimals(part.source);
    const std::vector<LeadingMean> means = leadingMeans(part);
    std::vector<TextTable> tables;
    for (std::size_t first = 0; first < all.size(); first += kMostColumns) {
        const auto shown =
            std::span(all).subspan(first, std::min(kMostColumns, all.size() - first));
        TextTable& table = tables.emplace_back(withMetricTitles(
            "lrr", {phrase("Condition"), phrase("Panel"), intervalHeading(options)}, shown));
        for (const std::size_t index : shownOrder(part)) {
            const Summary& summary = means[index].summary;
            table.rows.push_back(
                withMetricValues({part.nameOf(index), formatFixed(summary.mean, decimals),
                                  formatInterval(summary.interval, decimals)},
                                 part.conditions[index].objective, shown));
        }
    }
    return tables;
}

TextTable correlationTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table{
        "lrrrrrl",
        {{phrase("Score"), phrase("Stimuli"), phrase("Pearson's r"), intervalHeading(options),
          phrase("Spearman's ρ"), intervalHeading(options), phrase("Disagrees most on")}}};
    for (const Prediction& prediction : part.predictions) {
        if (prediction.pearson) {

            table.rows.push_back(
                {prediction.metric.title(), std::to_string(prediction.stimuli.size()),
                 formatFixed(prediction.pearson, 2), formatInterval(prediction.pearsonInterval, 2),
                 formatFixed(prediction.spearman, 2),
                 formatInterval(prediction.spearmanInterval, 2),
                 nameOfPoint(part, prediction, prediction.stimuli.front().cell)});
        }
    }
    return table;
}

Chart scatterChart(const PartAnalysis& part, const AnalysisOptions& options,
                   const Prediction& prediction) {
    const std::size_t labelled = std::clamp<std::size_t>(prediction.stimuli.size() / 3, 1, 4);
    Chart chart{.xTitle = prediction.metric.title(),
                .yTitle =
                    phrase("Panel's mean with {} interval", formatPercent(options.confidence))};
    for (const auto& [index, score, residual, summary] : prediction.stimuli) {
        chart.spots.push_back({{score, *summary.mean},
                               summary.interval,
                               nameOfPoint(part, prediction, index),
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
