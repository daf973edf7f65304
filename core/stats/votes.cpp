#include "core/stats/votes.h"

#include "core/stats/distributions.h"

#include <algorithm>
#include <cmath>

namespace auricle {
namespace {

/// One condition's scores, by listener or by item.
class ScoreGroups {
public:
    ScoreGroups(const std::vector<const Judgement*>& judgements, std::size_t Judgement::* key)
        : m_total(static_cast<double>(judgements.size())) {
        for (const Judgement* judgement : judgements) {
            m_groups[judgement->*key].push_back(judgement->score);
        }
    }

    double count() const { return static_cast<double>(m_groups.size()); }

    /// The variance of the mean if whole groups are sampled.
    double clusteredVariance(double mean) const {
        double squares = 0;
        for (const auto& [key, scores] : m_groups) {
            squares += std::pow((meanOf(scores) - mean) * static_cast<double>(scores.size()), 2);
        }
        return squares / (m_total * m_total) * count() / (count() - 1);
    }

    /// The mean of the variances, over n, within the groups that have several scores.
    std::optional<double> varianceWithin() const {
        std::vector<double> variances;
        for (const auto& [key, scores] : m_groups) {
            if (scores.size() > 1) {
                variances.push_back(spreadOf(scores));
            }
        }
        return variances.empty() ? std::nullopt : std::optional(meanOf(variances));
    }

    /// By how much the variance between groups enters that of the mean.
    double weight() const {
        double squares = 0;
        for (const auto& [key, scores] : m_groups) {
            squares += std::pow(static_cast<double>(scores.size()), 2);
        }
        return squares / (m_total * m_total);
    }

    static double spreadOf(const std::vector<double>& scores) {
        const double mean = meanOf(scores);
        double squares = 0;
        for (const double score : scores) {
            squares += (score - mean) * (score - mean);
        }
        return squares / static_cast<double>(scores.size());
    }

private:
    double m_total;
    std::map<std::size_t, std::vector<double>> m_groups;
};

void addTwoWayIntervals(Votes& votes, const std::vector<const Judgement*>& judgements,
                        double confidence) {
    const ScoreGroups listeners(judgements, &Judgement::listener);
    const ScoreGroups items(judgements, &Judgement::item);
    const double df = std::min(listeners.count(), items.count()) - 1;
    if (df < 1) {
        return;
    }
    std::vector<double> scores(judgements.size());
    std::ranges::transform(judgements, scores.begin(), &Judgement::score);
    const auto total = static_cast<double>(scores.size());
    const double mean = meanOf(scores);
    const double spread = ScoreGroups::spreadOf(scores);
    const auto around = [&](double variance) {
        const double half = studentQuantile((1 + confidence) / 2, df) * std::sqrt(variance);
        return Interval{mean - half, mean + half};
    };
    const double byListener = listeners.clusteredVariance(mean);
    const double byItem = items.clusteredVariance(mean);
    votes.clustered =
        around(std::max({byListener + byItem - spread / (total - 1), byListener, byItem}));
    // Ribeiro, Florêncio, Zhang and Seltzer's CrowdMOS.
    if (const auto inListeners = listeners.varianceWithin(), inItems = items.varianceWithin();
        inListeners && inItems) {
        votes.crowdMos = around(std::max(spread - *inListeners, 0.0) * listeners.weight() +
                                std::max(spread - *inItems, 0.0) * items.weight() +
                                std::max(*inListeners + *inItems - spread, 0.0) / total);
    }
}

} // namespace

void addVotes(PartAnalysis& analysis, const Panel& kept, double confidence) {
    // A table does not say how fine its steps are, so whole ones are tried.
    const std::vector<double> categories =
        Scale{analysis.source.scale.bottom, analysis.source.scale.top, 0}.categories();
    std::vector votes(analysis.conditions.size(),
                      Votes{std::vector<std::size_t>(categories.size())});
    std::vector<std::vector<const Judgement*>> byCondition(votes.size());
    for (const Judgement& judgement : kept.judgements()) {
        byCondition[judgement.condition].push_back(&judgement);
        for (const double score : judgement.scores) {
            const auto category = std::ranges::find(categories, score);
            if (category == categories.end()) {
                return;
            }
            ++votes[judgement.condition].counts[category - categories.begin()];
        }
    }
    for (std::size_t condition = 0; condition < votes.size(); ++condition) {
        addTwoWayIntervals(votes[condition], byCondition[condition], confidence);
    }
    analysis.categories = categories;
    analysis.votes = std::move(votes);
}

} // namespace auricle
