#include "core/stats/prediction.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace auricle {
namespace {

std::optional<double> scoreOf(const PartAnalysis& analysis, const CellResult& cell,
                              const Metric& metric) {
    const auto scores = analysis.source.objective.find({cell.item, cell.condition});
    return scores == analysis.source.objective.end() ? std::nullopt
                                                     : valueOf(scores->second.values, metric);
}

/// Over the items that were rated, like the panel's mean beside it, or over all before any was.
std::optional<double> conditionMean(const PartAnalysis& analysis, const ConditionResult& result,
                                    const Metric& metric) {
    std::vector<double> values;
    for (const auto& [stimulus, scores] : analysis.source.objective) {
        const auto isIt = [&](const CellResult& cell) {
            return cell.item == stimulus.first && cell.condition == result.condition;
        };
        if (const auto value = valueOf(scores.values, metric);
            value && stimulus.second == result.condition &&
            (result.description.scores.empty() || std::ranges::any_of(analysis.cells, isIt))) {
            values.push_back(*value);
        }
    }
    return values.empty() ? std::nullopt : std::optional(meanOf(values));
}

Prediction predictionBy(const PartAnalysis& analysis, const Metric& metric) {
    Prediction prediction{metric};
    std::vector<double> scores;
    std::vector<double> means;
    // By name, so that a study and its exported table agree to the last digit.
    std::map<std::pair<std::string_view, std::string_view>, std::size_t> cellsByName;
    for (std::size_t index = 0; index < analysis.cells.size(); ++index) {
        cellsByName[{analysis.cells[index].item, analysis.cells[index].condition}] = index;
    }
    for (const auto& [name, index] : cellsByName) {
        const CellResult& cell = analysis.cells[index];
        // The hidden reference is the same point for every item, and would flatter any model.
        if (const auto score = scoreOf(analysis, cell, metric);
            score && cell.condition != analysis.source.roles.reference) {
            prediction.stimuli.push_back({index, *score});
            scores.push_back(*score);
            means.push_back(*cell.description.summary.mean);
        }
    }
    prediction.pearson = correlationOf(scores, means);
    if (!prediction.pearson) {
        return prediction;
    }
    prediction.spearman = correlationOf(ranksOf(scores), ranksOf(means));
    prediction.slope =
        *prediction.pearson * *summarise(means, 0.95).sd / *summarise(scores, 0.95).sd;
    prediction.intercept = meanOf(means) - prediction.slope * meanOf(scores);
    for (std::size_t index = 0; index < scores.size(); ++index) {
        prediction.stimuli[index].residual =
            means[index] - prediction.intercept - prediction.slope * scores[index];
    }
    std::ranges::stable_sort(
        prediction.stimuli, std::greater(),
        [](const Prediction::Stimulus& stimulus) { return std::abs(stimulus.residual); });
    return prediction;
}

} // namespace

void addPredictions(PartAnalysis& analysis) {
    if (analysis.source.objective.empty()) {
        return;
    }
    for (const Metric& metric : metrics()) {
        for (ConditionResult& condition : analysis.conditions) {
            condition.objective.emplace(metric.key, conditionMean(analysis, condition, metric));
        }
        analysis.predictions.push_back(predictionBy(analysis, metric));
    }
}

} // namespace auricle
