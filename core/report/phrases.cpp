#include "core/report/phrases.h"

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
    return interval ? formatFixed(interval->low, decimals) + " to " +
                          formatFixed(interval->high, decimals)
                    : "-";
}

std::string formatP(std::optional<double> p) {
    return p && *p < 0.001 ? "< 0.001" : formatFixed(p, 3);
}

std::string formatPercent(double fraction) {
    return fmt::format("{:g} %", 100 * fraction);
}

int meanDecimals(const PartRatings& part) {
    return part.method == Method::Abx ? 2 : part.scale.decimals + 1;
}

std::string contrastMethod(const AnalysisOptions& options) {
    // In the order of ContrastTest.
    constexpr std::array kTests{"paired t-tests", "Wilcoxon signed-rank tests",
                                "permutation tests of the medians", "paired permutation tests"};
    return fmt::format("{} with {}'s correction",
                       kTests.at(static_cast<std::size_t>(options.contrastTest)),
                       options.correction == Correction::Holm ? "Holm" : "Hochberg");
}

std::string panelSummary(const PartAnalysis& part, bool simulated) {
    const std::size_t all = part.screening.listeners.size();
    const std::string listeners = counted(all, simulated ? "simulated listener" : "listener");
    if (part.screening.leftNobody) {
        return listeners + ", unscreened";
    }
    const std::size_t kept = part.screening.keptCount();
    return kept == all ? listeners : fmt::format("{} of {} kept", kept, listeners);
}

std::string friedmanSentence(const FriedmanTest& test) {
    return fmt::format(
        "Friedman's test on the listeners' means: χ²({}) = {:.2f}, p {}{}, Kendall's W = {:.2f}.",
        test.conditions - 1, test.chiSquared, test.p < 0.001 ? "" : "= ", formatP(test.p),
        test.concordance);
}

std::string lettersSentence(const AnalysisOptions& options) {
    return fmt::format("Conditions that share a letter were not shown to differ ({}, α = {}).",
                       contrastMethod(options), options.alpha);
}

} // namespace auricle
