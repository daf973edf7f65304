#include "core/stats/descriptions.h"

#include "core/language.h"
#include "core/stats/distributions.h"

#include <algorithm>
#include <map>

namespace auricle {
namespace {

using Judgements = std::vector<const Judgement*>;

Description describeAnswers(const Judgements& judgements, double confidence) {
    Description description;
    for (const Judgement* judgement : judgements) {
        std::ranges::copy(judgement->scores, std::back_inserter(description.scores));
    }
    std::ranges::sort(description.scores);
    if (const std::size_t n = description.scores.size(); n > 0) {
        const std::size_t right = std::ranges::count(description.scores, 1);
        const std::size_t wrong = std::ranges::count(description.scores, 0);
        // Ties are shared out, and an odd one widens the interval at both ends.
        const std::size_t shared = (n - right - wrong) / 2;
        const double risk = (1 - confidence) / 2;
        description.summary = {n, meanOf(description.scores), std::nullopt,
                               Interval{proportionLowerBound(right + shared, n, risk),
                                        1 - proportionLowerBound(wrong + shared, n, risk)}};
        description.guessingP = fairCoinTail(right, n);
    }
    return description;
}

std::vector<double> scoresOf(const Judgements& judgements, bool perListener) {
    std::vector<double> scores;
    std::vector<double> run;
    for (std::size_t index = 0; index < judgements.size(); ++index) {
        run.push_back(judgements[index]->score);
        if (!perListener || index + 1 == judgements.size() ||
            judgements[index + 1]->listener != judgements[index]->listener) {
            scores.push_back(meanOf(run));
            run.clear();
        }
    }
    std::ranges::sort(scores);
    return scores;
}

Description describeGrades(const Judgements& judgements, const AnalysisOptions& options,
                           std::string_view name) {
    Description description{scoresOf(judgements, options.perListener)};
    const std::vector<double>& scores = description.scores;
    description.summary = summarise(scores, options.confidence);
    description.multimodality = multimodalityOf(scores);
    if (!scores.empty()) {
        description.quartiles = quartilesOf(scores);
    }
    if (scores.size() > 1 && options.resampling.resamples > 0) {
        description.bootstrap =
            bootstrap(scores, options.confidence, options.resampling.forUse(name));
    }
    return description;
}

std::vector<Outlier> outliersOf(const Judgements& judgements, const Quartiles& quartiles,
                                const Panel& panel) {
    std::vector<Outlier> outliers;
    for (const Judgement* judgement : judgements) {
        if (!quartiles.fences().contains(withoutRoundingNoise(judgement->score))) {
            outliers.push_back({panel.listeners()[judgement->listener], judgement->score});
        }
    }
    return outliers;
}

} // namespace

void addDescriptions(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                     const Job& job) {
    std::vector<Judgements> byCondition(kept.conditions().size());
    std::map<std::pair<std::size_t, std::size_t>, Judgements> byCell;
    for (const Judgement& judgement : kept.judgements()) {
        byCondition[judgement.condition].push_back(&judgement);
        byCell[{judgement.item, judgement.condition}].push_back(&judgement);
    }
    const auto describe = [&](const Judgements& judgements, std::string_view name) {
        return analysis.source.method->analysis.scoresAreGrades
                   ? describeGrades(judgements, options, name)
                   : describeAnswers(judgements, options.confidence);
    };

    analysis.conditions.resize(byCondition.size());
    forEachInParallel(byCondition.size(), job, phrase("Describing the conditions"),
                      [&](std::size_t index) {
                          const std::string& name = kept.conditions()[index];
                          analysis.conditions[index] = {name, describe(byCondition[index], name)};
                      });

    const std::vector cells(std::make_move_iterator(byCell.begin()),
                            std::make_move_iterator(byCell.end()));
    analysis.cells.resize(cells.size());
    forEachInParallel(cells.size(), job, phrase("Describing the items"), [&](std::size_t index) {
        const auto& [key, judgements] = cells[index];
        CellResult& cell =
            analysis.cells[index] = {kept.items()[key.first], kept.conditions()[key.second]};
        cell.description = describe(judgements, cell.item + '\n' + cell.condition);
        if (cell.description.quartiles) {
            cell.outliers = outliersOf(judgements, *cell.description.quartiles, kept);
        }
    });
}

} // namespace auricle
