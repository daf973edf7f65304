#include "core/stats/contrasts.h"

#include "core/language.h"
#include "core/stats/distributions.h"
#include "core/stats/letters.h"
#include "core/text.h"

#include <algorithm>
#include <array>

namespace auricle {
namespace {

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

void runTests(Contrast& contrast, const Panel& panel, const AnalysisOptions& options) {
    MatchedMeans matched = matchedMeans(panel.judgements(), std::array{contrast.a, contrast.b});
    const std::vector<double> differences = matched.differences();
    contrast.votes = matched.votes;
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
        std::ranges::for_each(matched.scores, std::ranges::sort);
        const std::size_t lead = first == contrast.a ? 0 : 1;
        contrast.permutationP =
            medianPermutationP(matched.scores[lead], matched.scores[1 - lead], resampling);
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

/// Shared letters would then say more of the panel's size than of the conditions.
bool isTooSmallForLetters(const PartAnalysis& analysis, const AnalysisOptions& options) {
    constexpr std::size_t kSmallPanel = 4;
    const std::size_t listeners =
        std::ranges::max(analysis.contrasts, {}, [](const Contrast& each) {
            return each.difference.n;
        }).difference.n;
    const bool goesBySigns = options.contrastTest == ContrastTest::Wilcoxon ||
                             options.contrastTest == ContrastTest::PairedPermutation;
    const auto belies = [&](const Contrast& contrast) {
        const auto a = analysis.conditions[contrast.a].description.summary.interval;
        const auto b = analysis.conditions[contrast.b].description.summary.interval;
        return !contrast.significant && a && b && (a->high < b->low || b->high < a->low);
    };
    return listeners < kFewestListenersForLetters ||
           (goesBySigns && 2 * fairCoinTail(listeners, listeners) >= options.alpha) ||
           (listeners <= kSmallPanel && std::ranges::any_of(analysis.contrasts, belies));
}

void addLetters(PartAnalysis& analysis, const AnalysisOptions& options) {
    if (isTooSmallForLetters(analysis, options)) {
        analysis.notes.push_back(phrase(
            "The panel is too small for the contrasts to show even a large difference, so "
            "they have no letters. Pooled intervals look tighter than such a panel warrants."));
        return;
    }
    std::vector<ConditionPair> differing;
    for (const Contrast& contrast : analysis.contrasts) {
        if (contrast.significant) {
            differing.emplace_back(contrast.a, contrast.b);
        }
    }
    const auto letters = lettersOf(analysis.conditionsByMean(), differing);
    for (const auto& [condition, own] : letters) {
        analysis.conditions[condition].letters = own;
    }
    if (letters.empty()) {
        analysis.notes.push_back(phrase(
            "The conditions fall into too many groups to show as letters; see the contrasts."));
    }
}

void noteUnusedVotes(PartAnalysis& analysis, const Panel& kept) {
    std::vector<std::size_t> given(analysis.conditions.size());
    for (const Judgement& judgement : kept.judgements()) {
        ++given[judgement.condition];
    }
    const auto shareUsed = [&](const Contrast& contrast) {
        return static_cast<double>(contrast.votes) /
               static_cast<double>(given[contrast.a] + given[contrast.b]);
    };
    if (const Contrast least = std::ranges::min(analysis.contrasts, {}, shareUsed);
        shareUsed(least) < 1) {
        analysis.notes.push_back(phrase(
            "A contrast uses only the items on which a listener rated both conditions. That of {} "
            "and {} uses the fewest, {} of their {} votes.",
            analysis.nameOf(least.a), analysis.nameOf(least.b), least.votes,
            given[least.a] + given[least.b]));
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

    forEachInParallel(contrasts.size(), job, phrase("Comparing the conditions"),
                      [&](std::size_t index) { runTests(contrasts[index], kept, options); });

    if (const std::size_t untested =
            std::erase_if(contrasts, [](const Contrast& c) { return c.difference.n < 2; })) {
        analysis.notes.push_back(
            phrase("A contrast needs two listeners who rated both conditions on one item, so {} "
                   "went untested{}.",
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
        noteUnusedVotes(analysis, kept);
        addLetters(analysis, options);
    }
}

} // namespace auricle
