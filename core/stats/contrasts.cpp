#include "core/stats/contrasts.h"

#include "core/language.h"
#include "core/stats/distributions.h"
#include "core/text.h"

#include <algorithm>
#include <array>

namespace auricle {
namespace {

/// The pairs grow with the square; beyond this, no correction would leave a test any power.
constexpr std::size_t kMostContrastedConditions = 100;

std::vector<std::vector<double>> pooledScores(const Panel& panel) {
    std::vector<std::vector<double>> scores(panel.conditions().size());
    for (const Judgement& judgement : panel.judgements()) {
        scores[judgement.condition].push_back(judgement.score);
    }
    std::ranges::for_each(scores, std::ranges::sort);
    return scores;
}

std::vector<double> pairedDifferences(const Panel& panel, const Contrast& contrast) {
    std::vector<double> differences;
    for (std::size_t listener = 0; listener < panel.listeners().size(); ++listener) {
        if (const auto means =
                matchedMeans(panel.judgementsOf(listener), std::array{contrast.a, contrast.b})) {
            differences.push_back((*means)[0] - (*means)[1]);
        }
    }
    return differences;
}

double chosenP(const Contrast& contrast, ContrastTest test) {
    switch (test) {
    case ContrastTest::Wilcoxon:
        return contrast.wilcoxon.p;
    case ContrastTest::Permutation:
        return contrast.permutationP;
    case ContrastTest::PairedPermutation:
        return contrast.pairedPermutationP;
    case ContrastTest::PairedT:
        break;
    }
    // The sign test is the standard's fallback.
    return contrast.pairedTP.value_or(contrast.signP);
}

void runTests(Contrast& contrast, const Panel& panel,
              const std::vector<std::vector<double>>& pooled, const AnalysisOptions& options) {
    const std::vector<double> differences = pairedDifferences(panel, contrast);
    contrast.difference = summarise(differences, options.confidence);
    if (differences.size() < 2) {
        return;
    }
    if (const std::optional<double> t = contrast.difference.t()) {
        contrast.pairedTP =
            2 * studentTail(std::abs(*t), static_cast<double>(differences.size() - 1));
    }
    contrast.wilcoxon = wilcoxonTest(differences);
    contrast.signP = signTestP(differences);
    // By name, so that the draws do not depend on the order of the conditions.
    const auto [first, second] = std::ranges::minmax(
        {contrast.a, contrast.b}, {}, [&](std::size_t index) { return panel.conditions()[index]; });
    const Resampling resampling =
        options.resampling.forUse(panel.conditions()[first] + '\t' + panel.conditions()[second]);
    if (resampling.resamples > 0) {
        contrast.permutationP = medianPermutationP(pooled[first], pooled[second], resampling);
        contrast.pairedPermutationP = signFlipPermutationP(differences, resampling);
    }
    contrast.p = chosenP(contrast, options.contrastTest);
}

void correct(std::vector<Contrast>& contrasts, const AnalysisOptions& options) {
    std::vector<double> p(contrasts.size());
    std::ranges::transform(contrasts, p.begin(), &Contrast::p);
    p = adjustedP(p, options.correction);
    for (std::size_t index = 0; index < contrasts.size(); ++index) {
        contrasts[index].adjustedP = p[index];
        contrasts[index].significant = p[index] < options.alpha;
    }
}

void addLetters(PartAnalysis& analysis) {
    const std::vector<std::size_t> byMean = analysis.conditionsByMean();
    const auto rankOf = [&](std::size_t condition) -> std::size_t {
        return std::ranges::find(byMean, condition) - byMean.begin();
    };
    std::vector<std::pair<std::size_t, std::size_t>> differing;
    for (const Contrast& contrast : analysis.contrasts) {
        if (contrast.significant) {
            differing.emplace_back(std::minmax({rankOf(contrast.a), rankOf(contrast.b)}));
        }
    }
    std::ranges::sort(differing);
    const std::vector<std::string> letters = groupLetters(byMean.size(), differing);
    for (std::size_t rank = 0; rank < letters.size(); ++rank) {
        analysis.conditions[byMean[rank]].letters = letters[rank];
    }
    if (letters.empty()) {
        analysis.notes.push_back(phrase(
            "The conditions fall into too many groups to show as letters; see the contrasts."));
    }
}

} // namespace

void addContrasts(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                  const Job& job) {
    std::vector<std::size_t> rated = analysis.conditionsByMean();
    if (rated.size() > kMostContrastedConditions) {
        analysis.notes.push_back(phrase("There are no contrasts between more than {} conditions.",
                                        kMostContrastedConditions));
        return;
    }
    std::ranges::sort(rated);
    std::vector<Contrast>& contrasts = analysis.contrasts;
    for (std::size_t first = 0; first < rated.size(); ++first) {
        for (std::size_t second = first + 1; second < rated.size(); ++second) {
            contrasts.push_back({rated[first], rated[second]});
        }
    }
    const std::vector<std::vector<double>> pooled = pooledScores(kept);
    forEachInParallel(
        contrasts.size(), job, phrase("Comparing the conditions"),
        [&](std::size_t index) { runTests(contrasts[index], kept, pooled, options); });

    if (const std::size_t untested =
            std::erase_if(contrasts, [](const Contrast& c) { return c.difference.n < 2; })) {
        analysis.notes.push_back(
            phrase("A contrast needs two listeners who rated both conditions, so {} went "
                   "untested{}.",
                   counted("{} pair", untested),
                   contrasts.empty() ? "" : phrase("; an untested pair shares a letter")));
    }
    if (const auto constant =
            std::ranges::count(contrasts, std::optional<double>(), &Contrast::pairedTP);
        constant > 0) {
        analysis.notes.push_back(
            phrase("In {} every listener has the same difference, so there is no t and the "
                   "sign test stands in for it.",
                   counted("{} contrast", constant)));
    }
    if (!contrasts.empty()) {
        correct(contrasts, options);
        addLetters(analysis);
    }
}

} // namespace auricle
