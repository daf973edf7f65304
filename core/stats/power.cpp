#include "core/stats/power.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>

namespace auricle {
namespace {

/// `isEnough` must stay true once it is.
template <typename Predicate>
std::optional<std::size_t> fewest(std::size_t least, std::size_t most, Predicate isEnough) {
    if (!isEnough(most)) {
        return std::nullopt;
    }
    while (least < most) {
        if (const std::size_t middle = (least + most) / 2; isEnough(middle)) {
            most = middle;
        } else {
            least = middle + 1;
        }
    }
    return least;
}

} // namespace

double differenceSd(const Spreads& spreads, const PanelSize& size) {
    // Listeners who share out the items meet the two conditions on different ones.
    const double unmatched = (1 - size.coverage) * std::pow(spreads.itemSd, 2);
    return std::sqrt(
        2 * (std::pow(spreads.listenerSd, 2) +
             (std::pow(spreads.residualSd, 2) + unmatched) / (size.items * size.coverage)));
}

double pairedPower(const PowerGoal& goal, double sd, std::size_t listeners) {
    const auto count = static_cast<double>(listeners);
    return studentPower(goal.difference / sd * std::sqrt(count), count - 1, goal.alpha);
}

std::optional<std::size_t> listenersForPairedTest(const PowerGoal& goal, double sd) {
    return fewest(2, kLargestPanel,
                  [&](std::size_t count) { return pairedPower(goal, sd, count) >= goal.power; });
}

double crossedPower(const PowerGoal& goal, const Spreads& spreads, const PanelSize& size) {
    // The three mean squares, each over the number of votes, and Satterthwaite's df for their sum.
    const double error =
        std::pow(spreads.residualSd, 2) / (size.listeners * size.items * size.coverage);
    const double byListener = std::pow(spreads.listenerSd, 2) / size.listeners + error;
    const double byItem = std::pow(spreads.itemSd, 2) / size.items + error;
    const double variance = byListener + byItem - error;
    if (variance == 0) {
        return 1;
    }
    const double df =
        variance * variance /
        (byListener * byListener / (size.listeners - 1) + byItem * byItem / (size.items - 1) +
         error * error / ((size.listeners - 1) * (size.items - 1)));
    return studentPower(goal.difference / std::sqrt(2 * variance), std::max(df, 1.0), goal.alpha);
}

std::optional<std::size_t> listenersForModel(const PowerGoal& goal, const Spreads& spreads,
                                             PanelSize size) {
    size.listeners = std::numeric_limits<double>::infinity();
    const bool canSuffice = crossedPower(goal, spreads, size) >= goal.power;
    // With few items the approximation peaks and falls again, so this cannot halve its way there.
    for (std::size_t count = 2; canSuffice && count <= kLargestPanel; count += 1 + count / 200) {
        size.listeners = static_cast<double>(count);
        if (crossedPower(goal, spreads, size) >= goal.power) {
            return count;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> itemsForModel(const PowerGoal& goal, const Spreads& spreads,
                                         PanelSize size) {
    return fewest(2, kLargestPanel, [&](std::size_t count) {
        size.items = static_cast<double>(count);
        return crossedPower(goal, spreads, size) >= goal.power;
    });
}

BinomialTest binomialTest(const PowerGoal& goal, std::size_t trials) {
    const std::size_t critical = fewest(0, trials + 1, [&](std::size_t right) {
                                     return fairCoinTail(right, trials) <= goal.alpha;
                                 }).value_or(trials + 1);
    return {trials, critical, fairCoinTail(critical, trials),
            binomialTail(critical, trials, 0.5 + goal.difference)};
}

std::optional<TrialsNeeded> trialsForBinomialTest(const PowerGoal& goal) {
    // The exact test needs about as many as the normal approximation, and its teeth end soon after.
    const double sd = std::sqrt(0.25 - goal.difference * goal.difference);
    const double about = std::pow(
        (normalQuantile(1 - goal.alpha) / 2 + normalQuantile(goal.power) * sd) / goal.difference,
        2);
    if (about > kLargestPanel) {
        return std::nullopt;
    }
    TrialsNeeded needed;
    const double reach = 20 + 10 * std::sqrt(about);
    for (auto trials = static_cast<std::size_t>(about + reach);
         static_cast<double>(trials) > std::max(about - reach, 0.0); --trials) {
        if (const BinomialTest test = binomialTest(goal, trials); test.power >= goal.power) {
            if (needed.stable.trials == 0 || needed.stable.trials == trials + 1) {
                needed.stable = test;
            }
            needed.first = test;
        }
    }
    return needed;
}

} // namespace auricle
