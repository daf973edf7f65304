#include "core/stats/mixed/design.h"

#include <algorithm>
#include <numeric>

namespace auricle::mixed {
namespace {

std::vector<double> scoresOfVotes(std::span<const Judgement* const> votes, double less) {
    std::vector<double> scores(votes.size());
    std::ranges::transform(votes, scores.begin(),
                           [less](const Judgement* vote) { return vote->score - less; });
    return scores;
}

} // namespace

Design::Design(std::span<const Judgement* const> judgements)
    : votes(judgements),
      grandMean(meanOf(scoresOfVotes(votes, 0))),
      scores(scoresOfVotes(votes, grandMean)),
      listeners(groupedBy(kListener)),
      items(groupedBy(kItem)),
      conditions(groupedBy(kCondition)) {
    for (const auto& [term, factors] : kTermFactors) {
        Grouping grouping = groupedBy(factors);
        const auto isAlike = [&](const Grouping& other) {
            return other.count == grouping.count &&
                   groupedBy(other.factors | grouping.factors).count == other.count;
        };
        // Groups that are made of whole conditions have no votes of their own to go by.
        if (grouping.count < std::ssize(votes) &&
            groupedBy(factors | kCondition).count > conditions.count &&
            std::ranges::none_of(terms, isAlike)) {
            terms.push_back(std::move(grouping));
        }
    }
}

Grouping Design::groupedBy(Factors factors) const {
    std::vector<std::array<std::size_t, 3>> keys(votes.size());
    std::ranges::transform(votes, keys.begin(), [factors](const Judgement* vote) {
        return std::array{(factors & kListener) != 0 ? vote->listener : 0,
                          (factors & kItem) != 0 ? vote->item : 0,
                          (factors & kCondition) != 0 ? vote->condition : 0};
    });
    auto distinct = keys;
    std::ranges::sort(distinct);
    distinct.erase(std::ranges::unique(distinct).begin(), distinct.end());
    Grouping grouping{factors, std::vector<int>(votes.size()), static_cast<int>(distinct.size())};
    std::ranges::transform(keys, grouping.groupOfVote.begin(), [&](const auto& key) {
        return static_cast<int>(std::ranges::lower_bound(distinct, key) - distinct.begin());
    });
    return grouping;
}

bool Design::isComplete() const {
    return std::int64_t{listeners.count} * items.count * conditions.count == std::ssize(votes);
}

} // namespace auricle::mixed
