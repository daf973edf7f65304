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

std::string orderEffectSentence(const Summary& effect) {
    return phrase("Listeners graded the signal on the right {} steps above the one on the left "
                  "(interval: {}).",
                  formatFixed(effect.mean, 2), formatInterval(effect.interval, 2));
}

int meanDecimals(const PartRatings& part) {
    return part.method == Method::Abx || part.method == Method::Paired ? 2
                                                                       : part.scale.decimals + 1;
}

std::string contrastMethod(const AnalysisOptions& options) {
    // In the order of ContrastTest.
    const std::array tests{phrase("paired t-tests"), phrase("Wilcoxon signed-rank tests"),
                           phrase("permutation tests of the medians"),
                           phrase("paired permutation tests")};
    return phrase("{} with {}'s correction",
                  tests.at(static_cast<std::size_t>(options.contrastTest)),
                  options.correction == Correction::Holm ? "Holm" : "Hochberg");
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
