#include "core/report/phrases.h"

#include "core/language.h"
#include "core/text.h"

#include <array>

namespace auricle {

namespace {

std::string modelMethod(const AnalysisOptions& options) {
    return phrase("the mixed model's t-tests with {}'s correction", correctionName(options));
}

std::string sharedLetters(const std::string& method, double alpha) {
    return phrase("Conditions that share a letter were not shown to differ ({}, α = {}).", method,
                  alpha);
}

} // namespace

std::string formatFixed(std::optional<double> value, int decimals) {
    if (!value) {
        return "-";
    }
    const bool roundsToZero = std::abs(*value) * std::pow(10, decimals) <= 0.5;
    return fmt::format("{:.{}f}", roundsToZero ? 0.0 : *value, decimals);
}

std::string formatInterval(const std::optional<Interval>& interval, int decimals) {
    return interval ? phrase("{} to {}", formatFixed(interval->low, decimals),
                             formatFixed(interval->high, decimals))
                    : "-";
}

std::string describeMean(const Summary& summary, int decimals) {
    return fmt::format("{} ({}), n = {}", formatFixed(summary.mean, decimals),
                       formatInterval(summary.interval, decimals), summary.n);
}

std::string formatP(std::optional<double> p) {
    return p && *p < 0.001 ? "< 0.001" : formatFixed(p, 3);
}

std::string pClause(double p) {
    return (p < 0.001 ? "p " : "p = ") + formatP(p);
}

std::string formatPercent(double fraction) {
    return fmt::format("{:g} %", 100 * fraction);
}

std::string intervalHeading(const AnalysisOptions& options) {
    return phrase("{} interval", formatPercent(options.confidence));
}

std::string yesOrNo(bool isTrue) {
    return isTrue ? phrase("yes") : phrase("no");
}

std::string shownOrNot(bool isShown) {
    return isShown ? phrase("yes") : phrase("not shown");
}

std::string countedListeners(std::size_t count, bool simulated) {
    return simulated ? counted("{} simulated listener", count) : counted("{} listener", count);
}

std::string partHeading(const PartRatings& part) {
    const std::string title = part.title.empty() ? translated(part.method->title) : part.title;
    return (part.number == 0 ? title : phrase("Part {}: {}", part.number, title)) +
           (part.attribute.empty() ? "" : " – " + part.attribute);
}

std::string orderEffectSentence(const PartAnalysis& part) {
    const Summary& effect = *part.orderEffect;
    if (part.source.method->task(part.source.scale).playsInTurn()) {
        return phrase("Listeners graded the second signal {} steps above the first (interval: {}).",
                      formatFixed(effect.mean, 2), formatInterval(effect.interval, 2));
    }
    return phrase("Listeners graded the signal on the right {} steps above the one on the left "
                  "(interval: {}).",
                  formatFixed(effect.mean, 2), formatInterval(effect.interval, 2));
}

int meanDecimals(const PartRatings& part) {
    return part.method->reporting.meanDecimals.value_or(part.scale.decimals + 1);
}

ScoreDisplay displayOf(const PartAnalysis& part, const AnalysisOptions& options) {
    return part.source.method->reporting.display(part, options);
}

std::string correctionName(const AnalysisOptions& options) {
    return options.correction == Correction::Holm ? "Holm" : "Hochberg";
}

std::string contrastMethod(const AnalysisOptions& options) {
    const std::map<ContrastTest, Text> tests{
        {ContrastTest::PairedT, marked("paired t-tests")},
        {ContrastTest::Wilcoxon, marked("Wilcoxon signed-rank tests")},
        {ContrastTest::Permutation, marked("permutation tests of the medians")},
        {ContrastTest::PairedPermutation, marked("paired permutation tests")}};
    return phrase("{} with {}'s correction", translated(tests.at(options.contrastTest)),
                  correctionName(options));
}

std::string panelSummary(const PartAnalysis& part, bool simulated) {
    const std::size_t all = part.screening.listeners.size();
    const std::string listeners = countedListeners(all, simulated);
    if (part.screening.leftNobody) {
        return phrase("{}, unscreened", listeners);
    }
    const std::size_t kept = part.screening.keptCount();
    return kept == all ? listeners : phrase("{} of {} kept", kept, listeners);
}

std::string votesSentence() {
    return phrase("The clustered interval treats listeners and items as samples, so it is the one "
                  "that holds for other listeners and items.");
}

std::string assessorsSentence() {
    return phrase(
        "Discrimination and reliability need repeated trials. These measures follow the idea of "
        "eGauge (ITU-R BS.2300), may differ from its figures, and exclude nobody.");
}

std::string friedmanSentence(const PartAnalysis& part) {
    const std::optional<FriedmanTest>& test = part.friedman;
    return test ? phrase("Friedman's test on the listeners' means of {} votes: χ²({}) = {:.2f}, "
                         "{}, Kendall's W = {:.2f}.",
                         part.friedmanVotes, test->conditions - 1, test->chiSquared,
                         pClause(test->p), test->concordance)
                : "";
}

std::string contrastLettersSentence(const PartAnalysis& part, const AnalysisOptions& options) {
    return std::ranges::all_of(part.conditions, &std::string::empty, &ConditionResult::letters)
               ? ""
               : sharedLetters(contrastMethod(options), options.alpha);
}

std::string modelLettersSentence(const PartAnalysis& part, const AnalysisOptions& options) {
    return part.mixed && !part.mixed->means.front().letters.empty()
               ? sharedLetters(modelMethod(options), options.alpha)
               : "";
}

std::string lettersSentence(const PartAnalysis& part, const AnalysisOptions& options) {
    return (part.leadsWithModel ? modelLettersSentence : contrastLettersSentence)(part, options);
}

std::string leadingMethod(const PartAnalysis& part, const AnalysisOptions& options) {
    return part.leadsWithModel ? modelMethod(options) : contrastMethod(options);
}

} // namespace auricle
