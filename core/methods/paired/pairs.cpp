#include "core/methods/paired/pairs.h"

#include "core/methods/blocks.h"
#include "core/stats/distributions.h"
#include "core/stats/equivalence.h"
#include "core/text.h"

#include <algorithm>
#include <set>

namespace auricle {
namespace {

std::optional<double> listenerMean(const Panel& kept, std::size_t listener, std::size_t condition) {
    const MatchedMeans own = matchedMeans(kept.judgementsOf(listener), std::array{condition});
    return own.rows.empty() ? std::nullopt : std::optional(own.rows.front().front());
}

void testAgainstNoPreference(PartAnalysis& analysis, const Panel& kept,
                             const AnalysisOptions& options) {
    std::vector<double> p;
    std::vector<Description*> tested;
    for (std::size_t condition = 0; condition < kept.conditions().size(); ++condition) {
        std::vector<double> means;
        for (std::size_t listener = 0; listener < kept.listeners().size(); ++listener) {
            if (const std::optional<double> mean = listenerMean(kept, listener, condition)) {
                means.push_back(*mean);
            }
        }
        if (means.size() > 1) {
            const std::optional<double> t = summarise(means, options.confidence).t();
            p.push_back(t ? 2 * studentTail(std::abs(*t), static_cast<double>(means.size() - 1))
                          : signTestP(means));
            tested.push_back(&analysis.conditions[condition].description);
        }
    }
    p = adjustedP(p, options.correction);
    for (std::size_t index = 0; index < tested.size(); ++index) {
        tested[index]->noPreferenceP = p[index];
    }
}

std::optional<Summary> orderEffectOf(const PartAnalysis& analysis, double confidence) {
    std::map<std::string_view, std::vector<double>> favoursRight;
    for (const Rating& rating : analysis.source.ratings) {
        if (rating.context) {
            favoursRight[rating.listener].push_back(rating.context->position == 2 ? rating.score
                                                                                  : -rating.score);
        }
    }
    const std::vector<bool> leftOut = analysis.screening.leftOut();
    std::vector<double> means;
    for (std::size_t index = 0; index < leftOut.size(); ++index) {
        const std::vector<double>& own = favoursRight[analysis.screening.listeners[index].listener];
        if (!leftOut[index] && !own.empty()) {
            means.push_back(meanOf(own));
        }
    }
    return means.size() > 1 ? std::optional(summarise(means, confidence)) : std::nullopt;
}

void addScaleValues(PartAnalysis& analysis, const Panel& kept, double confidence) {
    const auto& pairs = analysis.pairs;
    std::map<std::string, std::vector<double>> byCondition;
    for (const auto& [name, pair] : pairs) {
        byCondition.try_emplace(pair.first);
        byCondition.try_emplace(pair.second);
    }
    const std::size_t count = byCondition.size();
    for (std::size_t listener = 0; listener < kept.listeners().size(); ++listener) {
        std::map<std::string, double> sums;
        std::size_t compared = 0;
        for (const auto& [name, pair] : pairs) {
            if (const auto mean = listenerMean(kept, listener, *kept.findCondition(name))) {
                sums[pair.first] += *mean;
                sums[pair.second] -= *mean;
                ++compared;
            }
        }
        for (auto& [condition, values] : byCondition) {
            if (compared == count * (count - 1) / 2) {
                values.push_back(sums[condition] / static_cast<double>(count));
            }
        }
    }
    for (const auto& [condition, values] : byCondition) {
        if (!values.empty()) {
            analysis.scaleValues.push_back({condition, summarise(values, confidence)});
        }
    }
    std::ranges::stable_sort(analysis.scaleValues, std::greater(),
                             [](const ScaleValue& value) { return *value.summary.mean; });
}

} // namespace

void orientPairs(PartRatings& part) {
    const std::string& first = part.ratings.front().versus;
    part.baseline =
        std::ranges::count(part.ratings, first, &Rating::versus) == std::ssize(part.ratings) ? first
                                                                                             : "";
    std::ranges::for_each(part.ratings,
                          [&](Rating& rating) { rating.orient(part.baseline, part.scale); });
}

void turnPairsIntoConditions(PartAnalysis& analysis) {
    PartRatings& part = analysis.source;
    std::set<std::string> rivals;
    for (const Rating& rating : part.ratings) {
        rivals.insert(rating.versus);
    }
    part.roles = {};
    if (rivals.size() < 2) {
        part.baseline = rivals.empty() ? part.baseline : *rivals.begin();
        std::erase(part.conditions, part.baseline);
        return;
    }
    auto& pairs = analysis.pairs;
    for (Rating& rating : part.ratings) {
        const std::pair both(rating.condition, rating.versus);
        rating.condition += " vs " + rating.versus;
        pairs.try_emplace(rating.condition, both);
    }
    part.conditions.clear();
    for (const auto& [name, pair] : pairs) {
        part.conditions.push_back(name);
    }
    std::ranges::sort(part.conditions, naturalLess);
    part.objective.clear();
}

void addPairedResults(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                      const Job& job) {
    testAgainstNoPreference(analysis, kept, options);
    analysis.orderEffect = orderEffectOf(analysis, options.confidence);
    addScaleValues(analysis, kept, options.confidence);
    // Pairs that share conditions are not the levels of a factor.
    if (analysis.pairs.empty()) {
        compareConditions(analysis, kept, options, job);
    } else {
        addEquivalence(analysis, kept, options, job);
    }
}

std::string describePairs(const PartRatings& part) {
    const std::size_t count = part.conditions.size();
    return part.baseline.empty()
               ? phrase("Listeners compared {} on a scale from {} to {}.",
                        counted("{} pair", count), part.scale.bottom, part.scale.top)
               : phrase("Listeners compared {} with '{}' on a scale from {} to {}.",
                        counted("{} condition", count), part.baseline, part.scale.bottom,
                        part.scale.top);
}

} // namespace auricle
