#include "ui/workbench/result_views.h"

#include "core/language.h"
#include "core/report/findings.h"
#include "core/report/model_tables.h"
#include "core/report/objective_tables.h"
#include "core/report/phrases.h"
#include "core/report/result_tables.h"
#include "core/stats/headline.h"
#include "core/text.h"
#include "ui/plot/figure_view.h"
#include "ui/plot/figures.h"
#include "ui/widgets.h"

namespace auricle {
namespace {

struct ViewFacts {
    Text name;
    std::optional<FigureKind> figure;
    /// Null for that of all attributes.
    TextTable (*table)(const PartAnalysis&, const AnalysisOptions&);
};

template <TextTable (*MakeTable)(const PartAnalysis&)>
TextTable ignoringOptions(const PartAnalysis& part, const AnalysisOptions& /*options*/) {
    return MakeTable(part);
}

TextTable leadingPairTable(const PartAnalysis& part, const AnalysisOptions& options) {
    return (part.leadsWithModel ? marginalPairTable : contrastTable)(part, options);
}

TextTable tableOfModel(const PartAnalysis& part, const AnalysisOptions& options) {
    return part.leadsWithModel ? varianceTable(part) : marginalPairTable(part, options);
}

constexpr std::array<ViewFacts, kResultViewCount> kResultViews{{
    {marked("Means"), FigureKind::Means, resultsTable},
    {marked("Attributes"), FigureKind::Attributes, nullptr},
    {marked("Votes"), FigureKind::Votes, voteTable},
    {marked("Scale values"), FigureKind::Scale, scaleValueTable},
    {marked("Upright"), FigureKind::Upright, cellTable},
    {marked("By item"), FigureKind::Items, cellTable},
    {marked("Distributions"), FigureKind::Box, ignoringOptions<distributionTable>},
    {marked("Screening"), FigureKind::Screening, listenerTable},
    {marked("eGauge"), FigureKind::Assessors, ignoringOptions<assessorTable>},
    {marked("Contrasts"), FigureKind::Contrasts, leadingPairTable},
    {marked("Model"), std::nullopt, tableOfModel},
    {marked("ANOVA"), std::nullopt, ignoringOptions<anovaTable>},
    {marked("Equivalence"), std::nullopt, equivalenceTable},
    {marked("Detectability"), std::nullopt, detectabilityTable},
    {marked("Objective"), FigureKind::Scatter, correlationTable},
}};

const ViewFacts& factsOfView(ResultView view) {
    return kResultViews.at(static_cast<std::size_t>(view));
}

bool appliesTo(const PartAnalysis& part, ResultView view) {
    switch (view) {
    case ResultView::Attributes:
        return !part.source.attribute.empty();
    case ResultView::Votes:
        return !part.votes.empty();
    case ResultView::Scale:
        return !part.scaleValues.empty();
    case ResultView::Distributions:
        return part.source.method->analysis.scoresAreGrades;
    case ResultView::Contrasts:
        return !leadingDifferences(part).empty();
    case ResultView::Upright:
        return fitsUpright(part);
    case ResultView::Assessors:
        return whyNoFigure(part, FigureKind::Assessors).empty();
    case ResultView::Mixed:
        return part.mixed.has_value();
    case ResultView::Equivalence:
        return !part.equivalence.empty();
    case ResultView::Detectability:
        return !part.detectability.empty();
    case ResultView::Anova:
        return !part.anova.empty();
    case ResultView::Objective:
        return !part.source.method->material.rivals || !part.predictions.empty();
    default:
        return true;
    }
}

std::vector<std::string> remarksOn(const PartAnalysis& part, const Analysis& analysis,
                                   ResultView view) {
    const AnalysisOptions& options = analysis.options;
    const auto withNotes = [&](std::vector<std::string> remarks) {
        remarks.insert(remarks.end(), part.notes.begin(), part.notes.end());
        return remarks;
    };
    switch (view) {
    case ResultView::Means:
        return withNotes({describeFindings(part, analysis), lettersSentence(part, options),
                          scopeSentence(part), part.orderEffect ? orderEffectSentence(part) : "",
                          part.anova.empty() ? friedmanSentence(part) : ""});
    case ResultView::Votes:
        return {votesSentence()};
    case ResultView::Screening:
        return part.screening.notes;
    case ResultView::Assessors:
        return {assessorsSentence()};
    case ResultView::Contrasts:
        return {phrase("Two-sided {}.", leadingMethod(part, options))};
    case ResultView::Mixed:
        return {modelSentence(part), scopeSentence(part)};
    case ResultView::Anova:
        return withNotes({friedmanSentence(part)});
    case ResultView::Equivalence:
    case ResultView::Detectability:
        return {transparencySentence(part, options)};
    case ResultView::Objective:
        return {part.predictions.empty()
                    ? phrase("There are no objective scores. Compute them under Material.")
                    : describeObjectiveScores(part.source.objective)};
    default:
        return {};
    }
}

} // namespace

QString nameOf(ResultView view) {
    return toQString(translated(factsOfView(view).name));
}

std::optional<FigureKind> figureOf(ResultView view) {
    return factsOfView(view).figure;
}

ResultSheet makeResultSheet(const Analysis& analysis, ResultView view, std::string_view attribute) {
    const auto chosen = std::ranges::find(
        analysis.parts, attribute,
        [](const PartAnalysis& each) -> std::string_view { return each.source.attribute; });
    const std::size_t place = chosen == analysis.parts.end() ? 0 : chosen - analysis.parts.begin();
    const PartAnalysis& part = analysis.parts.at(place);
    const auto makeTable = factsOfView(view).table;
    std::vector<std::string> remarks = remarksOn(part, analysis, view);
    std::erase(remarks, "");
    ResultSheet sheet{.table = makeTable ? makeTable(part, analysis.options)
                                         : attributeTable(analysis, part.source.number),
                      .remarks = toQString(joinLines(remarks)),
                      .summary = toQString(panelSummary(part, analysis.simulated)),
                      .listeners = part.screening.listeners};
    if (const std::optional<FigureKind> kind = figureOf(view);
        kind && whyNoFigure(part, *kind).empty()) {
        sheet.figure = stacked(Figures(analysis, place).draw(*kind, {FigureView::kWidthPt}));
    }
    for (int index = 0; index < kResultViewCount; ++index) {
        sheet.applicableViews.push_back(appliesTo(part, static_cast<ResultView>(index)));
    }
    for (const PartAnalysis* each : analysis.attributesOf(part.source.number)) {
        sheet.attributes << toQString(each->source.attribute);
    }
    sheet.warnings = toQString(joinLines(analysis.warnings));
    return sheet;
}

} // namespace auricle
