#include "core/stats/omnibus.h"

#include "core/language.h"
#include "core/text.h"

#include <algorithm>
#include <map>
#include <set>

namespace auricle {
namespace {

using ScoreRows = std::vector<std::vector<double>>;

std::vector<std::size_t> ratedConditions(const Panel& panel) {
    std::set<std::size_t> rated;
    for (const Judgement& judgement : panel.judgements()) {
        rated.insert(judgement.condition);
    }
    return {rated.begin(), rated.end()};
}

/// The items that have every condition, and the listeners who rated all of those.
struct CrossedBlock {
    ScoreRows rows{};
    std::vector<std::string> itemsLeftOut{};
    std::vector<std::string> listenersLeftOut{};
};

CrossedBlock crossedBlock(const Panel& panel, std::size_t conditions) {
    std::map<std::size_t, std::set<std::size_t>> conditionsByItem;
    for (const Judgement& judgement : panel.judgements()) {
        conditionsByItem[judgement.item].insert(judgement.condition);
    }
    CrossedBlock block;
    std::erase_if(conditionsByItem, [&](const auto& entry) {
        if (entry.second.size() < conditions) {
            block.itemsLeftOut.push_back(panel.items()[entry.first]);
        }
        return entry.second.size() < conditions;
    });
    for (std::size_t listener = 0; listener < panel.listeners().size(); ++listener) {
        std::vector<double> row;
        for (const Judgement& judgement : panel.judgementsOf(listener)) {
            if (conditionsByItem.contains(judgement.item)) {
                row.push_back(judgement.score);
            }
        }
        if (!row.empty() && row.size() == conditionsByItem.size() * conditions) {
            block.rows.push_back(std::move(row));
        } else if (!panel.judgementsOf(listener).empty()) {
            block.listenersLeftOut.push_back(panel.listeners()[listener]);
        }
    }
    return block;
}

std::optional<double> residualSkewness(const ScoreRows& rows) {
    std::vector<double> residuals;
    for (std::size_t cell = 0; cell < rows.front().size(); ++cell) {
        std::vector<double> scores(rows.size());
        std::ranges::transform(rows, scores.begin(), [cell](const auto& row) { return row[cell]; });
        std::ranges::transform(scores, std::back_inserter(residuals),
                               [mean = meanOf(scores)](double score) { return score - mean; });
    }
    return skewnessOf(residuals);
}

void noteAssumptions(PartAnalysis& analysis) {
    std::vector<std::string> untestable;
    std::vector<std::string> fallenBack;
    for (const AnovaEffect& effect : analysis.anova) {
        if (!effect.tests) {
            untestable.push_back(effect.title());
        } else if (effect.tests->callsForMultivariate && !effect.tests->usesMultivariate()) {
            fallenBack.push_back(effect.title());
        }
    }
    if (!untestable.empty()) {
        analysis.notes.push_back(phrase(
            "The ANOVA has no F for {}: the listeners do not vary in it.", listed(untestable)));
    }
    if (!fallenBack.empty()) {
        analysis.notes.push_back(
            phrase("BS.1534-3 calls for the multivariate test of {}, but there are too few "
                   "listeners or they vary too little, so Huynh-Feldt is used.",
                   listed(fallenBack)));
    }
    if (const double skewness = analysis.residualSkewness.value_or(0); std::abs(skewness) > 0.5) {
        analysis.notes.push_back(phrase(
            "The ANOVA's residuals are skewed ({:.2f}); {}.", skewness,
            std::abs(skewness) > 1 ? phrase("prefer Friedman's test and the permutation contrasts")
                                   : phrase("read it with care")));
    }
}

/// The scores that the ANOVA runs on.
ScoreRows chooseDesign(PartAnalysis& analysis, const Panel& kept, std::size_t conditions,
                       const MatchedMeans& matched) {
    const ScoreRows& means = matched.rows;
    CrossedBlock block = crossedBlock(kept, conditions);
    if (block.rows.size() < 2 || block.rows.size() <= block.listenersLeftOut.size()) {
        if (means.size() >= 2 && conditions >= 2) {
            analysis.notes.push_back(
                phrase("The listeners did not all rate the same stimuli, so the ANOVA is one-way, "
                       "on the means of {}.",
                       counted("{} listener", means.size())));
        }
        analysis.anovaVotes = matched.votes;
        return means;
    }
    analysis.anovaVotes = block.rows.size() * block.rows.front().size();
    if (!block.itemsLeftOut.empty()) {
        analysis.notes.push_back(phrase("The ANOVA leaves out items that lack a condition: {}.",
                                        listed(block.itemsLeftOut)));
    }
    if (!block.listenersLeftOut.empty()) {
        analysis.notes.push_back(
            phrase("The ANOVA leaves out listeners who did not rate everything: {}.",
                   listed(block.listenersLeftOut)));
    }
    return std::move(block.rows);
}

} // namespace

void addOmnibusTests(PartAnalysis& analysis, const Panel& kept) {
    const std::vector<std::size_t> conditions = ratedConditions(kept);
    const ScoreRows rows = chooseDesign(analysis, kept, conditions.size(),
                                        matchedMeans(kept.judgements(), conditions));
    if (rows.size() < 2) {
        analysis.notes.push_back(
            phrase("There is no ANOVA or Friedman test: they need two listeners "
                   "who rated every condition on one item."));
        return;
    }
    analysis.anova = repeatedMeasuresAnova(rows, conditions.size());
    analysis.residualSkewness = analysis.anova.empty() ? std::nullopt : residualSkewness(rows);
    noteAssumptions(analysis);

    addFriedmanTest(analysis, kept);
}

void addFriedmanTest(PartAnalysis& analysis, const Panel& kept) {
    const std::vector<std::size_t> conditions = ratedConditions(kept);
    const auto [means, scores, votes] = matchedMeans(kept.judgements(), conditions);
    if (means.size() < 2) {
        analysis.notes.push_back(phrase("There is no Friedman test: it needs two listeners who "
                                        "rated every condition on one item."));
        return;
    }
    analysis.friedman = friedmanTest(means);
    analysis.friedmanVotes = votes;
    if (conditions.size() < 2) {
        analysis.notes.push_back(
            phrase("With one condition there is no other to compare it with."));
    } else if (!analysis.friedman) {
        analysis.notes.push_back(phrase(
            "There is no Friedman test: no listener's means differ between the conditions."));
    } else if (const std::size_t missing = analysis.screening.keptCount() - means.size();
               missing > 0) {
        analysis.notes.push_back(
            phrase("Friedman's test leaves out {} who did not rate every condition on any item.",
                   counted("{} listener", missing)));
    }
}

} // namespace auricle
