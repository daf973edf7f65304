#pragma once

#include <cstddef>
#include <optional>

/// How large a test has to be. No search goes beyond kLargestPanel listeners, items or trials.
namespace auricle {

constexpr std::size_t kLargestPanel = 10'000;

struct PowerGoal {
    /// On the grading scale; for answers that are right or wrong, the share above a half.
    double difference = 0;
    double power = 0.8;
    double alpha = 0.05;
};

/// The standard deviations that a difference between two conditions has to stand out from.
struct Spreads {
    /// Of a listener's liking for a condition, of a condition's luck with an item, and of a vote.
    double listenerSd = 0;
    double itemSd = 0;
    double residualSd = 0;

    bool operator==(const Spreads&) const = default;
};

struct PanelSize {
    /// Infinity gives the ceiling that the items set.
    double listeners = 2;
    double items = 2;
    /// The share of a condition's items that each listener rates.
    double coverage = 1;
};

/// Of the listeners' mean differences, on items that stay the same.
double differenceSd(const Spreads& spreads, const PanelSize& size);

/// A paired t-test, whose answer holds for these items.
double pairedPower(const PowerGoal& goal, double sd, std::size_t listeners);
std::optional<std::size_t> listenersForPairedTest(const PowerGoal& goal, double sd);

/// The mixed model, whose answer holds for new items too. It needs two of them.
double crossedPower(const PowerGoal& goal, const Spreads& spreads, const PanelSize& size);
/// These take the other numbers from `size`.
std::optional<std::size_t> listenersForModel(const PowerGoal& goal, const Spreads& spreads,
                                             PanelSize size);
std::optional<std::size_t> itemsForModel(const PowerGoal& goal, const Spreads& spreads,
                                         PanelSize size);

/// An exact one-sided test against guessing.
struct BinomialTest {
    std::size_t trials = 0;
    /// The fewest right answers that are significant; one more than `trials` if none are.
    std::size_t critical = 0;
    double realAlpha = 0;
    double power = 0;
};

BinomialTest binomialTest(const PowerGoal& goal, std::size_t trials);

/// Its power rises in a sawtooth: the goal is reached at `first`, and held from `stable` on.
struct TrialsNeeded {
    BinomialTest first{};
    BinomialTest stable{};
};

std::optional<TrialsNeeded> trialsForBinomialTest(const PowerGoal& goal);

} // namespace auricle
