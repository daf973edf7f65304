#include "core/metrics/objective_scores.h"

#include "core/metrics/meter_scores.h"
#include "core/metrics/peaq/scores.h"

#include <algorithm>
#include <set>

namespace auricle {

const std::vector<Scorer>& scorers() {
    static const std::vector all{meterScorer(), peaq::scorer()};
    return all;
}

const std::vector<Metric>& metrics() {
    static const std::vector<Metric> all = [] {
        std::vector<Metric> joined;
        for (const Scorer& scorer : scorers()) {
            joined.insert(joined.end(), scorer.metrics.begin(), scorer.metrics.end());
        }
        return joined;
    }();
    return all;
}

const Metric& predictedPreferenceMetric() {
    static const Metric metric{.key = "predicted_preference",
                               .ownTitle = marked("Predicted preference"),
                               .predictsQuality = true,
                               .isOfCondition = true};
    return metric;
}

std::vector<Metric> metricsIn(const ObjectiveScores& scores) {
    std::set<std::string_view> keys;
    for (const auto& [stimulus, own] : scores) {
        for (const auto& [key, value] : own.values) {
            keys.insert(key);
        }
    }
    std::vector<Metric> all = metrics();
    for (const std::string_view key : keys) {
        if (key == predictedPreferenceMetric().key) {
            all.push_back(predictedPreferenceMetric());
        } else if (std::ranges::count(metrics(), key, &Metric::key) == 0) {
            all.push_back({.key = std::string(key), .predictsQuality = true});
        }
    }
    return all;
}

std::vector<Metric> metricsWithValues(const ObjectiveScores& scores) {
    std::vector<Metric> all = metricsIn(scores);
    std::erase_if(all, [&](const Metric& metric) {
        return std::ranges::none_of(scores, [&](const auto& entry) {
            return valueOf(entry.second.values, metric).has_value();
        });
    });
    return all;
}

std::optional<double> valueOf(const MetricValues& values, const Metric& metric) {
    const auto found = values.find(metric.key);
    return found == values.end() ? std::nullopt : found->second;
}

bool StimulusScores::isComplete() const {
    return std::ranges::all_of(
        metrics(), [this](const Metric& metric) { return values.contains(metric.key); });
}

std::vector<StimulusScores> scoreStimuli(const ScoringTask& task, const Job& job) {
    StimulusScores tried{.levels = task.levels};
    for (const Metric& metric : metrics()) {
        tried.values.emplace(metric.key, std::nullopt);
    }
    std::vector all(task.versions.size(), tried);
    for (const Scorer& scorer : scorers()) {
        for (auto scores = all.begin(); const StimulusScores& more : scorer.score(task, job)) {
            for (const auto& [key, value] : more.values) {
                scores->values.at(key) = value;
            }
            for (const Fact& note : more.notes) {
                if (std::ranges::count(scores->notes, note) == 0) {
                    scores->notes.push_back(note);
                }
            }
            ++scores;
        }
    }
    return all;
}

} // namespace auricle
