#pragma once

#include "core/dsp/sound.h"
#include "core/job.h"

#include <map>

namespace auricle {

/// An objective score that a study can hold for each stimulus.
struct Metric {
    /// In the study, in JSON and as an exported column.
    std::string key;
    /// Nothing for another program's score, which goes by its key.
    std::optional<Text> ownTitle{};
    /// It is meant to predict a panel's grades, so it is plotted against them unasked.
    bool predictsQuality = false;
    /// Below this it no longer tells worse from bad.
    std::optional<double> floor{};
    /// It is the same for every item, so only the conditions are evidence for it.
    bool isOfCondition = false;

    std::string title() const { return ownTitle ? translated(*ownTitle) : key; }
};

/// By key. A score that was tried and could not be had is there without a value.
using MetricValues = std::map<std::string, std::optional<double>, std::less<>>;

std::optional<double> valueOf(const MetricValues& values, const Metric& metric);

/// The level of a full-scale sine, as the meters and as PEAQ take it.
struct ScoringLevels {
    Decibels meterSplDb;
    Decibels peaqSplDb;

    bool operator==(const ScoringLevels&) const = default;
};

struct StimulusScores {
    MetricValues values{};
    /// Nothing for scores that came from a table.
    std::optional<ScoringLevels> levels{};
    /// Why a value is missing or doubtful.
    std::vector<Fact> notes{};

    /// Whether every score that there is has been tried.
    bool isComplete() const;
};

/// By item and condition.
using ObjectiveScores = std::map<std::pair<std::string, std::string>, StimulusScores>;

/// Some versions of one item.
struct ScoringTask {
    /// Null if the item has none.
    const Sound* reference;
    std::span<const Sound> versions;
    ScoringLevels levels;
};

/// Works out some scores. Leaving out a member does not compile.
struct Scorer {
    std::vector<Metric> metrics;
    /// What they are, as a sentence for a report.
    Text basis;
    /// Gives values and notes for each version, or nothing if it cannot score the item at all.
    std::vector<StimulusScores> (*score)(const ScoringTask& task, const Job& job);
};

const std::vector<Scorer>& scorers();

/// Those of all scorers, in the order in which they are shown.
const std::vector<Metric>& metrics();

/// It comes with an earphone test's curves, and from no scorer.
const Metric& predictedPreferenceMetric();

/// All of metrics(), and after them that one and the scores from other programs that any of the
/// stimuli has.
std::vector<Metric> metricsIn(const ObjectiveScores& scores);
/// The same, without those that no stimulus has a value of.
std::vector<Metric> metricsWithValues(const ObjectiveScores& scores);

/// Every objective score of each version.
std::vector<StimulusScores> scoreStimuli(const ScoringTask& task, const Job& job);

} // namespace auricle
