#include "app/commands/analysis_text.h"

#include "app/commands/text_table.h"
#include "app/console.h"
#include "core/report/objective_tables.h"
#include "core/report/phrases.h"
#include "core/report/result_tables.h"
#include "core/text.h"

namespace auricle {
namespace {

void printSection(std::string_view title, const TextTable& table) {
    if (table.rows.size() > 1) {
        fmt::print("\n{}\n{}", title, formatTable(table));
    }
}

void printPart(const PartAnalysis& part, const Analysis& analysis, bool details) {
    const PartRatings& source = part.source;
    fmt::print("\n{}{}{}, {}, {}\n",
               analysis.parts.size() > 1 ? fmt::format("Part {}, ", source.number) : "",
               source.title.empty() ? "" : source.title + ": ", translated(source.method->title),
               counted("{} item", part.items.size()), panelSummary(part, analysis.simulated));
    for (const ListenerScreening& listener : part.screening.listeners) {
        if (!listener.reason.empty()) {
            fmt::print("  {} {}. {}\n", listener.listener,
                       listener.excluded ? "is excluded" : "is kept", listener.reason);
        }
    }
    printSection(analysis.options.perListener ? "Conditions, on one mean per listener"
                                              : "Conditions",
                 conditionTable(part, analysis.options));
    if (!part.contrasts.empty()) {
        fmt::print("  {}\n", lettersSentence(analysis.options));
    }
    if (!source.baseline.empty()) {
        fmt::print("  Each is compared with '{}'.\n", source.baseline);
    }
    printSection("Scale values", scaleValueTable(part, analysis.options));
    if (part.orderEffect) {
        fmt::print("  {}\n", orderEffectSentence(*part.orderEffect));
    }
    printSection("Repeated-measures ANOVA", anovaTable(part));
    if (part.friedman) {
        fmt::print("  {}\n", friedmanSentence(*part.friedman));
    }
    printSection("Objective scores", objectiveConditionTable(part, analysis.options));
    printSection(
        "Their correlation with the panel's mean of each stimulus, without the hidden reference",
        correlationTable(part));
    if (!part.predictions.empty()) {
        fmt::print("  {}\n", describeObjectiveScores(source.objective));
    }
    if (details) {
        printSection("Listeners", listenerTable(part, analysis.options));
        printSection("Distributions", distributionTable(part));
        printSection("Contrasts: " + contrastMethod(analysis.options),
                     contrastTable(part, analysis.options));
        printSection("By item", cellTable(part, analysis.options));
    }
}

} // namespace

void printAnalysis(const Analysis& analysis, bool details) {
    fmt::print("{}\n", analysis.title);
    for (const PartAnalysis& part : analysis.parts) {
        printPart(part, analysis, details);
    }
}

void printAnalysisWarnings(const Analysis& analysis) {
    printWarnings(analysis.warnings);
    for (const PartAnalysis& part : analysis.parts) {
        for (const std::string& note : part.notes) {
            printWarning(analysis.parts.size() > 1
                             ? fmt::format("part {}: {}", part.source.number, note)
                             : note);
        }
    }
}

} // namespace auricle
