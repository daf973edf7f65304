#include "core/stats/equivalence.h"

#include "core/stats/distributions.h"
#include "core/stats/modelling.h"

#include <numbers>

namespace auricle {
namespace {

std::optional<EquivalenceTest> onListenerMeans(const Panel& kept, const Equivalence& row,
                                               const AnalysisOptions& options) {
    const std::vector conditions = row.b ? std::vector{row.a, *row.b} : std::vector{row.a};
    const MatchedMeans matched = matchedMeans(kept.judgements(), conditions);
    const Summary summary = summarise(matched.differences(), options.confidence);
    // Listeners who all give the same difference leave nothing to estimate an error from.
    if (!summary.t()) {
        return std::nullopt;
    }
    const auto count = static_cast<double>(summary.n);
    EquivalenceTest test = testEquivalence(
        {summary.mean.value_or(0), summary.sd.value_or(0) / std::sqrt(count), count - 1},
        options.margin, options.alpha);
    test.votes = matched.votes;
    return test;
}

std::optional<EquivalenceTest> inModel(const MixedModel& model, const Equivalence& row,
                                       const AnalysisOptions& options) {
    std::optional<Estimate> estimate;
    if (const MarginalMean* const mean = model.find(row.a); mean && !row.b) {
        estimate = mean->estimate;
    }
    for (const MarginalDifference& pair : model.pairs) {
        if (row.b && std::minmax(pair.a, pair.b) == std::minmax(row.a, *row.b)) {
            estimate = pair.estimate;
            estimate->value *= pair.a == row.a ? 1 : -1;
        }
    }
    if (!estimate) {
        return std::nullopt;
    }
    EquivalenceTest test = testEquivalence(*estimate, options.margin, options.alpha);
    test.votes = model.votes;
    return test;
}

/// Those against the reference or against zero come first.
std::vector<Equivalence> questionsOf(const PartAnalysis& analysis,
                                     std::optional<std::size_t> reference) {
    const std::vector<bool> isSystem = systemsOf(analysis.source);
    std::vector<std::size_t> systems = analysis.conditionsByMean();
    std::erase_if(systems, [&](std::size_t each) { return !isSystem[each] || each == reference; });
    std::ranges::sort(systems);
    const MaterialNeeds& material = analysis.source.method->material;
    std::vector<Equivalence> rows;
    for (const std::size_t system : systems) {
        if (reference || material.rivals || material.reference == ReferenceUse::Partner) {
            rows.push_back({system, reference});
        }
    }
    for (auto first = systems.begin(); first != systems.end() && analysis.pairs.empty() &&
                                       systems.size() <= kMostContrastedConditions;
         ++first) {
        for (auto second = first + 1; second != systems.end(); ++second) {
            rows.push_back({*first, *second});
        }
    }
    return rows;
}

} // namespace

EquivalenceTest testEquivalence(const Estimate& difference, double margin, double alpha) {
    const double p = studentTail((margin - std::abs(difference.value)) / difference.standardError,
                                 difference.df);
    return {difference, difference.interval(1 - 2 * alpha), p, p < alpha};
}

void addEquivalence(PartAnalysis& analysis, const Panel& kept, const AnalysisOptions& options,
                    const Job& job) {
    const PartRatings& part = analysis.source;
    if (options.margin == 0) {
        return;
    }
    if (options.margin >= part.scale.top - part.scale.bottom) {
        analysis.notes.push_back(
            phrase("The margin of {} spans the whole scale, so equivalence was not tested.",
                   options.margin));
        return;
    }
    const std::optional<std::size_t> reference = kept.findCondition(part.roles.reference);
    // A comparison with a hidden reference needs a fit that holds it.
    std::optional<MixedModel> wider;
    if (std::vector<bool> fitted = systemsOf(part); reference && !fitted[*reference]) {
        fitted[*reference] = true;
        wider = fitMixedModel(kept, fitted, job).model;
    }
    analysis.equivalence = questionsOf(analysis, reference);
    for (Equivalence& row : analysis.equivalence) {
        row.onTheseItems = onListenerMeans(kept, row, options);
        if (const auto& model = wider && row.b == reference ? wider : analysis.mixed) {
            row.onNewItems = inModel(*model, row, options);
        }
    }
}

std::optional<double> abxSensitivity(double shareRight) {
    if (shareRight >= 1) {
        return std::nullopt;
    }
    Interval bracket{0, shareRight > 0.5 ? 20.0 : 0.0};
    while (bracket.high - bracket.low > 1e-12) {
        const double middle = (bracket.low + bracket.high) / 2;
        const double pairMissed = normalTail(middle / std::numbers::sqrt2);
        const double unknownMissed = normalTail(middle / 2);
        const double share = (1 - pairMissed) * (1 - unknownMissed) + pairMissed * unknownMissed;
        (share < shareRight ? bracket.low : bracket.high) = middle;
    }
    return bracket.low;
}

void addDetectability(PartAnalysis& analysis, const Panel& /*kept*/, const AnalysisOptions& options,
                      const Job& /*job*/) {
    const bool hasMargin = options.margin > 0 && options.margin < 0.5;
    if (options.margin > 0 && !hasMargin) {
        analysis.notes.push_back(
            phrase("Equivalence was not tested: in ABX the margin is a share above guessing, such "
                   "as 0.1 for 60 % right."));
    }
    for (std::size_t place = 0; place < analysis.conditions.size(); ++place) {
        const Description& answers = analysis.conditions[place].description;
        if (const auto [count, share, sd, interval] = answers.summary; share && interval) {
            const double upper = 1 - proportionLowerBound(std::ranges::count(answers.scores, 0),
                                                          count, options.alpha);
            analysis.detectability.push_back(
                {place, upper, abxSensitivity(*share), abxSensitivity(interval->low),
                 abxSensitivity(interval->high), abxSensitivity(upper),
                 hasMargin ? std::optional(upper < 0.5 + options.margin) : std::nullopt});
        }
    }
}

} // namespace auricle
