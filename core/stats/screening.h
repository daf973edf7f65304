#pragma once

#include "core/stats/panel.h"
#include "core/stats/summary.h"

namespace auricle {

/// The defaults are those of BS.1534-3 section 4.1.2 and of BS.1116. All comparisons are strict.
struct ScreeningRules {
    bool enabled = true;
    double lowestReference = 90;
    double highestMidAnchor = 90;
    /// A listener who fails on more of their items, or of their checks, than this is excluded.
    double toleratedPercent = 15;
    /// An item on which more listeners than this overrate the mid anchor does not count against
    /// them.
    double exemptPercent = 25;
    /// BS.1116: the level of the test that a listener's mean difference grade is below zero.
    double alpha = 0.05;
    /// BS.1116: stimuli whose mean difference grade lies here are too easy to be in that test.
    Interval easy{-4, -2};
    /// P.808, and P.913's correlation with the panel. Zero turns a rule off.
    double leastVariance = 0.1;
    double leastAgreement = 0;
    bool dropsOutliers = false;
};

/// After eGauge; higher is better. The first three need repeats that differ.
struct AssessorMeasures {
    std::optional<double> discrimination{};
    std::optional<double> discriminationP{};
    std::optional<double> reliability{};
    std::optional<double> agreement{};
};

struct ListenerScreening {
    std::string listener{};
    bool excluded = false;
    /// In words and numbers; empty for a listener who simply passes.
    std::string reason{};
    bool overruled = false;
    std::size_t items = 0;

    std::optional<Misses> reference{};
    std::optional<Misses> midAnchor{};
    std::optional<Misses> checks{};
    /// BS.1116: the difference grades without the easy ones, their interval being such that its
    /// upper end is the one-sided bound of the test. ABX: the answers.
    std::optional<Summary> discrimination{};
    std::optional<double> p{};

    /// Pearson's r with, and the mean distance from, the mean of the other listeners who are kept.
    std::optional<double> agreement{};
    std::optional<double> meanDeviation{};
    /// The pooled standard deviation between the listener's own repeats.
    std::optional<double> repeatSd{};
    /// Where P.808's rule applies.
    std::optional<double> voteVariance{};
    AssessorMeasures assessor{};

    void exclude(const std::string& why);
};

struct ItemScreening {
    std::string item{};
    Misses midAnchor{};
    bool exempt = false;
};

struct StimulusScreening {
    std::string item{};
    std::string condition{};
    double meanDifference = 0;
    bool easy = false;
};

struct Screening {
    /// In the order of the Panel.
    std::vector<ListenerScreening> listeners{};
    std::vector<ItemScreening> items{};
    std::vector<StimulusScreening> stimuli{};
    /// The rules that were applied, each as a clause: "put the hidden reference below 90 on ...".
    std::vector<std::string> criteria{};
    /// The rules would leave nobody, so only the experimenter's own exclusions hold.
    bool leftNobody = false;
    /// P.808's rule on single votes applies, and how many it has removed.
    bool dropsOutliers = false;
    std::size_t droppedVotes = 0;
    std::vector<std::string> notes{};

    /// Marks those whose grades are left out of the results.
    std::vector<bool> leftOut() const;
    std::size_t keptCount() const;
    /// Whether the user has turned the rules off, which is then noted.
    bool noteIfTurnedOff(const ScreeningRules& rules);
};

Screening screenListeners(const PartRatings& part, const Panel& panel, const ScreeningRules& rules);

constexpr double kOutlyingZ = 3.29;

/// Takes the excluded listeners out of the panel, and then any outlying votes.
void applyScreening(Screening& screening, Panel& panel);

} // namespace auricle
