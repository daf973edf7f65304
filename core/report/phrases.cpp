#include "core/report/phrases.h"

#include "core/language.h"
#include "core/text.h"

#include <array>

namespace auricle {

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

std::string formatP(std::optional<double> p) {
    return p && *p < 0.001 ? "< 0.001" : formatFixed(p, 3);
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

std::string friedmanSentence(const FriedmanTest& test) {
    return phrase(
        "Friedman's test on the listeners' means: χ²({}) = {:.2f}, p {}{}, Kendall's W = {:.2f}.",
        test.conditions - 1, test.chiSquared, test.p < 0.001 ? "" : "= ", formatP(test.p),
        test.concordance);
}

std::string lettersSentence(const AnalysisOptions& options) {
    return phrase("Conditions that share a letter were not shown to differ ({}, α = {}).",
                  contrastMethod(options), options.alpha);
}

} // namespace auricle
