#include "app/commands/analysis_text.h"

#include "app/commands/text_table.h"
#include "app/console.h"
#include "core/report/history_tables.h"
#include "core/report/model_tables.h"
#include "core/report/objective_tables.h"
#include "core/report/phrases.h"
#include "core/report/result_tables.h"
#include "core/stats/headline.h"
#include "core/text.h"

namespace auricle {
namespace {

void printSection(std::string_view title, const TextTable& table) {
    if (table.rows.size() > 1) {
        printOut("\n{}\n{}", title, formatTable(table));
    }
}

/// "part 2, sig": whatever tells it from the analysis' other entries.
std::string placeOf(const PartRatings& part, const Analysis& analysis, std::string_view word) {
    const bool hasOthers =
        analysis.parts.front().source.number != analysis.parts.back().source.number;
    const std::string number = hasOthers ? fmt::format("{} {}", word, part.number) : "";
    return number + (hasOthers && !part.attribute.empty() ? ", " : "") + part.attribute;
}

void printRemark(const std::string& sentence) {
    if (!sentence.empty()) {
        printOut("  {}\n", sentence);
    }
}

void printPlainMeans(const PartAnalysis& part, const AnalysisOptions& options) {
    printSection(options.perListener ? "Conditions, on one mean per listener" : "Conditions",
                 conditionTable(part, options));
    printRemark(contrastLettersSentence(part, options));
}

void printModel(const PartAnalysis& part, const AnalysisOptions& options) {
    printSection("Mixed model", marginalMeanTable(part));
    printRemark(modelSentence(part));
    printRemark(modelLettersSentence(part, options));
}

void printPart(const PartAnalysis& part, const Analysis& analysis, bool details) {
    const PartRatings& source = part.source;
    const std::string place = placeOf(source, analysis, "Part");
    printOut("\n{}{}{}, {}, {}\n", place.empty() ? "" : place + ", ",
             source.title.empty() ? "" : source.title + ": ", translated(source.method->title),
             counted("{} item", part.items.size()), panelSummary(part, analysis.simulated));
    for (const ListenerScreening& listener : part.screening.listeners) {
        if (!listener.reason.empty()) {
            printOut("  {} {}. {}\n", listener.listener,
                     listener.excluded ? "is excluded" : "is kept", listener.reason);
        }
    }
    (part.leadsWithModel ? printModel : printPlainMeans)(part, analysis.options);
    (part.leadsWithModel ? printPlainMeans : printModel)(part, analysis.options);
    printRemark(scopeSentence(part));
    printSection("Detectability", detectabilityTable(part, analysis.options));
    printSection("Equivalence", equivalenceTable(part, analysis.options));
    printRemark(transparencySentence(part, analysis.options));
    if (!source.baseline.empty()) {
        printOut("  Each is compared with '{}'.\n", source.baseline);
    }
    printSection("Votes", voteTable(part, analysis.options));
    if (!part.votes.empty()) {
        printOut("  {}\n", votesSentence());
    }
    printSection("Scale values", scaleValueTable(part, analysis.options));
    if (part.orderEffect) {
        printOut("  {}\n", orderEffectSentence(part));
    }
    printSection("Repeated-measures ANOVA", anovaTable(part));
    if (part.friedman) {
        printOut("  {}\n", friedmanSentence(part));
    }
    for (const TextTable& table : objectiveConditionTables(part, analysis.options)) {
        printSection("Objective scores", table);
    }
    printSection(
        "Their correlation with the panel's mean of each stimulus, without the hidden reference",
        correlationTable(part, analysis.options));
    if (!part.predictions.empty()) {
        printOut("  {}\n", describeObjectiveScores(source.objective));
    }
    if (details) {
        printSection("Listeners", listenerTable(part, analysis.options));
        printSection("Listeners, after eGauge", assessorTable(part));
        printSection("Mixed model: variances", varianceTable(part));
        printSection("Mixed model: pairs", marginalPairTable(part, analysis.options));
        printSection("Distributions", distributionTable(part));
        printSection("Contrasts: " + contrastMethod(analysis.options),
                     contrastTable(part, analysis.options));
        printSection("By item", cellTable(part, analysis.options));
    }
}

} // namespace

void printAnalysis(const Analysis& analysis, bool details) {
    printOut("{}\n", analysis.title);
    if (!analysis.hasRatings()) {
        printOut("No trial has been submitted yet{}.\n",
                 analysis.trialsSetAside > 0 ? " that still counts" : "");
        return;
    }
    for (const PartAnalysis& part : analysis.parts) {
        printPart(part, analysis, details);
        if (const auto attributes = analysis.attributesOf(part.source.number);
            attributes.size() > 1 && attributes.back() == &part) {
            printSection("All attributes", attributeTable(analysis, part.source.number));
        }
    }
    printSection("Amendments", amendmentTable(analysis.amendments));
}

void printAnalysisWarnings(const Analysis& analysis) {
    printWarnings(analysis.warnings);
    for (const PartAnalysis& part : analysis.parts) {
        for (const std::string& note :
             analysis.hasRatings() ? std::span(part.notes) : std::span<const std::string>()) {
            const std::string place = placeOf(part.source, analysis, "part");
            printWarning(place.empty() ? note : fmt::format("{}: {}", place, note));
        }
    }
}

} // namespace auricle
