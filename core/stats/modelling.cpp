#include "core/stats/modelling.h"

#include "core/stats/letters.h"

namespace auricle {
namespace {

void comparePairs(MixedModel& model, const AnalysisOptions& options) {
    std::vector<double> p(model.pairs.size());
    std::ranges::transform(model.pairs, p.begin(),
                           [](const MarginalDifference& pair) { return pair.estimate.p(); });
    p = adjustedP(p, options.correction);
    std::vector<ConditionPair> differing;
    for (std::size_t index = 0; index < p.size(); ++index) {
        MarginalDifference& pair = model.pairs[index];
        pair.adjustedP = p[index];
        if (pair.adjustedP < options.alpha) {
            differing.emplace_back(pair.a, pair.b);
        }
    }
    if (model.pairs.empty() || model.listeners < kFewestListenersForLetters) {
        return;
    }
    std::vector<std::size_t> byMean(model.means.size());
    std::ranges::transform(model.means, byMean.begin(), &MarginalMean::condition);
    std::ranges::stable_sort(byMean, std::greater(), [&](std::size_t condition) {
        return model.find(condition)->estimate.value;
    });
    auto letters = lettersOf(byMean, differing);
    for (MarginalMean& mean : model.means) {
        mean.letters = letters[mean.condition];
    }
}

} // namespace

std::vector<bool> systemsOf(const PartRatings& part) {
    const bool hidesReference = part.method->material.reference == ReferenceUse::Hidden;
    std::vector<bool> marks(part.conditions.size());
    for (std::size_t place = 0; const std::string& condition : part.conditions) {
        marks[place++] =
            !(hidesReference && condition == part.roles.reference) && !part.isAnchor(condition);
    }
    return marks;
}

void addMixedModel(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                   const Job& job) {
    auto [model, whyNot] = fitMixedModel(kept, systemsOf(analysis.source), job);
    if (!model) {
        analysis.notes.push_back(phrase("There is no mixed model, as {}.", whyNot));
        return;
    }
    comparePairs(*model, options);
    analysis.leadsWithModel =
        options.headline == Headline::Auto
            ? analysis.source.method->analysis.leadsWithModel || model->coverage() < 1
            : options.headline == Headline::Mixed;
    analysis.mixed = std::move(model);
}

} // namespace auricle
