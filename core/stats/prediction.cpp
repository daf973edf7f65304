#include "core/stats/prediction.h"
#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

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

/// `inflation` multiplies the variance of Fisher's z.
std::optional<Interval> correlationInterval(double r, std::size_t pairs, double inflation,
                                            double confidence) {
    if (pairs <= 3) {
        return std::nullopt;
    }
    const double z = std::atanh(std::clamp(r, -1.0, 1.0));
    const double reach = normalQuantile((1 + confidence) / 2) *
                         std::sqrt(inflation / static_cast<double>(pairs - 3));
    return Interval{std::tanh(z - reach), std::tanh(z + reach)};
}

void noteFloor(PartAnalysis& analysis, const Prediction& prediction) {
    const auto atFloor = static_cast<std::size_t>(
        std::ranges::count_if(prediction.stimuli, [&](const Prediction::Stimulus& each) {
            return prediction.metric.floor > each.score;
        }));
    if (4 * atFloor > prediction.stimuli.size()) {
        analysis.notes.push_back(phrase("{} is at its floor for {} of the {} stimuli. It cannot "
                                        "rank those, so its correlation says little.",
                                        prediction.metric.title(), atFloor,
                                        prediction.stimuli.size()));
    }
}

Prediction predictionBy(const PartAnalysis& analysis, const Metric& metric, double confidence) {
    Prediction prediction{metric};
    std::vector<double> scores;
    std::vector<double> means;
    // By name, so that a study and its exported table agree to the last digit.
    std::map<std::pair<std::string_view, std::string_view>, std::size_t> cellsByName;
    for (std::size_t index = 0; index < analysis.cells.size(); ++index) {
        cellsByName[{analysis.cells[index].item, analysis.cells[index].condition}] = index;
    }
    std::set<std::string_view> conditions;
    for (const auto& [name, index] : cellsByName) {
        const CellResult& cell = analysis.cells[index];
        // The hidden reference is the same point for every item, and would flatter any model.
        if (const auto score = scoreOf(analysis, cell, metric);
            score && cell.condition != analysis.source.roles.reference &&
            (!metric.isOfCondition || conditions.insert(cell.condition).second)) {
            const auto whole =
                std::ranges::find(analysis.conditions, cell.condition, &ConditionResult::condition);
            const Summary& grades =
                (metric.isOfCondition ? whole->description : cell.description).summary;
            prediction.stimuli.push_back({index, *score, 0, grades});
            scores.push_back(*score);
            means.push_back(grades.mean.value_or(0));
        }
    }
    prediction.pearson = correlationOf(scores, means);
    if (!prediction.pearson) {
        return prediction;
    }
    prediction.spearman = correlationOf(ranksOf(scores), ranksOf(means));
    prediction.pearsonInterval =
        correlationInterval(*prediction.pearson, scores.size(), 1, confidence);
    // Bonett and Wright's variance for ranks.
    const double rho = prediction.spearman.value_or(0);
    prediction.spearmanInterval =
        correlationInterval(rho, scores.size(), 1 + rho * rho / 2, confidence);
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

void addPredictions(PartAnalysis& analysis, double confidence) {
    if (analysis.source.objective.empty()) {
        return;
    }
    for (const Metric& metric : metricsIn(analysis.source.objective)) {
        for (ConditionResult& condition : analysis.conditions) {
            condition.objective.emplace(metric.key, conditionMean(analysis, condition, metric));
        }
        analysis.predictions.push_back(predictionBy(analysis, metric, confidence));
        noteFloor(analysis, analysis.predictions.back());
    }
}

} // namespace auricle
