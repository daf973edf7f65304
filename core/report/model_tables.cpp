#include "core/report/model_tables.h"

#include "core/report/phrases.h"
#include "core/stats/headline.h"

namespace auricle {
namespace {

std::string titleOf(RandomTerm term) {
    const std::map<RandomTerm, Text> titles{
        {RandomTerm::Listener, marked("listener")},
        {RandomTerm::Item, marked("item")},
        {RandomTerm::ListenerCondition, marked("listener × condition")},
        {RandomTerm::ItemCondition, marked("item × condition")},
        {RandomTerm::ListenerItem, marked("listener × item")},
        {RandomTerm::Residual, marked("residual")}};
    return translated(titles.at(term));
}

std::vector<std::string> conditionsOutside(const MixedModel& model, const PartAnalysis& part) {
    std::vector<std::string> names;
    for (const std::size_t place : part.conditionsByMean()) {
        if (model.find(place) == nullptr) {
            names.push_back(part.nameOf(place));
        }
    }
    return names;
}

std::string formatSensitivity(std::optional<double> dPrime) {
    return dPrime ? formatFixed(dPrime, 2) : "∞";
}

} // namespace

TextTable marginalMeanTable(const PartAnalysis& part) {
    TextTable table{"lrrrrrl",
                    {{phrase("Condition"), phrase("Votes"), phrase("Mean"), phrase("SE"), "df",
                      phrase("{} interval", formatPercent(part.confidence)), phrase("Group")}}};
    const int decimals = meanDecimals(part.source);
    for (const std::size_t place : shownOrder(part)) {
        if (const MarginalMean* const mean = part.mixed ? part.mixed->find(place) : nullptr) {
            const Estimate& estimate = mean->estimate;
            table.rows.push_back(
                {part.nameOf(place), std::to_string(mean->votes),
                 formatFixed(estimate.value, decimals),
                 formatFixed(estimate.standardError, decimals), formatFixed(estimate.df, 1),
                 formatInterval(estimate.interval(part.confidence), decimals), mean->letters});
        }
    }
    return table.withoutEmptyColumns();
}

TextTable marginalPairTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table{"llrrrrrrl",
                    {{"A", "B", "A - B", intervalHeading(options), "t", "df", "p",
                      phrase("Adjusted p"), phrase("Differ")}}};
    const int decimals = meanDecimals(part.source);
    for (const auto& [a, b, estimate, adjusted] :
         part.mixed ? part.mixed->pairs : std::vector<MarginalDifference>()) {
        table.rows.push_back({part.nameOf(a), part.nameOf(b), formatFixed(estimate.value, decimals),
                              formatInterval(estimate.interval(options.confidence), decimals),
                              formatFixed(estimate.value / estimate.standardError, 2),
                              formatFixed(estimate.df, 1), formatP(estimate.p()), formatP(adjusted),
                              shownOrNot(adjusted < options.alpha)});
    }
    return table;
}

TextTable varianceTable(const PartAnalysis& part) {
    TextTable table{"lrr", {{phrase("Source"), phrase("Variance"), phrase("SD")}}};
    const int decimals = meanDecimals(part.source);
    for (const auto& [term, variance] :
         part.mixed ? part.mixed->variances : std::map<RandomTerm, double>()) {
        table.rows.push_back({titleOf(term), formatFixed(variance, decimals + 1),
                              formatFixed(std::sqrt(variance), decimals)});
    }
    return table;
}

std::string modelSentence(const PartAnalysis& part) {
    if (!part.mixed) {
        return {};
    }
    const MixedModel& model = *part.mixed;
    Paragraph text;
    text << phrase("The model uses {} by {} on {}.", counted("{} vote", model.votes),
                   counted("{} listener", model.listeners), counted("{} item", model.items));
    if (const std::vector<std::string> outside = conditionsOutside(model, part); !outside.empty()) {
        text << phrase("It leaves out {}.", listed(outside));
    }
    if (model.test) {
        text << phrase("Effect of condition: F({}, {:.1f}) = {:.2f}, {}.", model.test->df,
                       model.test->errorDf, model.test->f, pClause(model.test->p));
    }
    return text.text();
}

std::string scopeSentence(const PartAnalysis& part) {
    if (!part.mixed) {
        return {};
    }
    if (part.mixed->items == 1) {
        return phrase("The plain figures describe these grades; the mixed model says what other "
                      "listeners would give this one item.");
    }
    return part.mixed->coverage() < 1
               ? phrase(
                     "The plain figures describe only the grades that were given, so gaps can bias "
                     "them; the mixed model allows for the gaps, and says what to expect of other "
                     "listeners and other items.")
               : phrase(
                     "The plain figures and their tests hold for these items; the mixed model says "
                     "what to expect of other listeners and other items.");
}

std::string describeModel(const PartAnalysis& part, const AnalysisOptions& options) {
    if (!part.mixed) {
        return {};
    }
    std::vector<std::string> terms;
    for (const auto& [term, variance] : part.mixed->variances) {
        if (term != RandomTerm::Residual) {
            terms.push_back(titleOf(term));
        }
    }
    Paragraph text;
    text << (terms.empty()
                 ? phrase("A linear model had condition as its only effect, as the design allows "
                          "no random one.")
                 : phrase("A linear mixed model, with condition as the fixed effect and random "
                          "effects of {}, was fitted by REML.",
                          listed(terms)));
    if (const std::vector<std::string> outside = conditionsOutside(*part.mixed, part);
        !outside.empty()) {
        text << phrase("It leaves out {}.", listed(outside));
    }
    text << phrase(
        "Its marginal means and their differences have Satterthwaite's degrees of freedom, "
        "and the differences {}'s correction.",
        correctionName(options));
    return text.text();
}

std::string counterpartOf(const Equivalence& row, const PartAnalysis& part) {
    if (row.b) {
        return part.nameOf(*row.b);
    }
    if (!part.pairs.empty()) {
        return phrase("no preference");
    }
    return part.nameOf(part.source.baseline.empty() ? std::string(kReference)
                                                    : part.source.baseline);
}

TextTable equivalenceTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table{
        "lllrrrrl",
        {{"A", "B", phrase("Holds for"), phrase("Votes"), "A - B",
          phrase("{} interval", formatPercent(1 - 2 * options.alpha)), "p", phrase("Equivalent")}}};
    const int decimals = meanDecimals(part.source);
    for (const Equivalence& row : part.equivalence) {
        const auto add = [&](const std::string& scope, const EquivalenceTest& test) {
            table.rows.push_back({part.nameOf(row.a), counterpartOf(row, part), scope,
                                  std::to_string(test.votes),
                                  formatFixed(test.difference.value, decimals),
                                  formatInterval(test.interval, decimals), formatP(test.p),
                                  shownOrNot(test.isPassed)});
        };
        if (row.onTheseItems) {
            add(phrase("these items"), *row.onTheseItems);
        }
        if (row.onNewItems) {
            add(part.items.size() > 1 ? phrase("other items too") : phrase("these items"),
                *row.onNewItems);
        }
        if (!row.onTheseItems && !row.onNewItems) {
            table.rows.push_back({part.nameOf(row.a), counterpartOf(row, part), "-", "-", "-", "-",
                                  "-", phrase("untestable")});
        }
    }
    return table;
}

TextTable detectabilityTable(const PartAnalysis& part, const AnalysisOptions& options) {
    TextTable table{
        "lrrrrrl",
        {{phrase("Condition"), "n", phrase("Share right at most"), "d′", intervalHeading(options),
          phrase("d′ at most"), phrase("Within the margin")}}};
    for (const Detectability& row : part.detectability) {
        table.rows.push_back({part.nameOf(row.condition),
                              std::to_string(part.conditions[row.condition].description.summary.n),
                              formatFixed(row.upperLimit, 2), formatSensitivity(row.dPrime),
                              phrase("{} to {}", formatSensitivity(row.dPrimeLow),
                                     formatSensitivity(row.dPrimeHigh)),
                              formatSensitivity(row.dPrimeLimit),
                              row.isWithinMargin ? shownOrNot(*row.isWithinMargin) : "-"});
    }
    return table.withoutEmptyColumns();
}

std::string transparencySentence(const PartAnalysis& part, const AnalysisOptions& options) {
    if (!part.detectability.empty()) {
        return phrase(
            "The upper limits are one-sided, at {}. A result near guessing shows no more than "
            "that the share lies below its limit.",
            formatPercent(1 - options.alpha));
    }
    return part.equivalence.empty()
               ? ""
               : phrase(
                     "Equivalence within ±{} was tested by two one-sided t-tests at α = {}, "
                     "uncorrected "
                     "for their number: on the listeners' means for these items, and in the mixed "
                     "model, with the reference where needed, for other items too.",
                     options.margin, options.alpha);
}

} // namespace auricle
