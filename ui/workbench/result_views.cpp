#include "ui/workbench/result_views.h"

#include "core/language.h"
#include "core/report/compose.h"
#include "core/report/objective_tables.h"
#include "core/report/phrases.h"
#include "core/report/result_tables.h"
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

constexpr std::array<ViewFacts, kResultViewCount> kResultViews{{
    {marked("Means"), FigureKind::Means, conditionTable},
    {marked("Attributes"), FigureKind::Attributes, nullptr},
    {marked("Votes"), FigureKind::Votes, voteTable},
    {marked("Scale values"), FigureKind::Scale, scaleValueTable},
    {marked("By item"), FigureKind::Items, cellTable},
    {marked("Distributions"), FigureKind::Box, ignoringOptions<distributionTable>},
    {marked("Screening"), FigureKind::Screening, listenerTable},
    {marked("Contrasts"), FigureKind::Contrasts, contrastTable},
    {marked("ANOVA"), std::nullopt, ignoringOptions<anovaTable>},
    {marked("Objective"), FigureKind::Scatter, ignoringOptions<correlationTable>},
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
        return !part.contrasts.empty();
    case ResultView::Anova:
        return !part.anova.empty();
    case ResultView::Objective:
        return !part.source.method->material.rivals || !part.predictions.empty();
    default:
        return true;
    }
}

std::vector<std::string> remarksOn(const PartAnalysis& part, const AnalysisOptions& options,
                                   ResultView view) {
    std::vector<std::string> remarks;
    if (view == ResultView::Means && !part.contrasts.empty()) {
        remarks.push_back(lettersSentence(options));
    }
    if (view == ResultView::Means && part.orderEffect) {
        remarks.push_back(orderEffectSentence(part));
    }
    if (view == ResultView::Votes) {
        remarks.push_back(votesSentence());
    }
    if (view == (part.anova.empty() ? ResultView::Means : ResultView::Anova) && part.friedman) {
        remarks.push_back(friedmanSentence(*part.friedman));
    }
    if (view == ResultView::Objective) {
        remarks.push_back(
            part.predictions.empty()
                ? phrase("There are no objective scores. Compute them under Material.")
                : describeObjectiveScores(part.source.objective));
    }
    if (view == ResultView::Means || view == ResultView::Anova || view == ResultView::Screening) {
        const std::vector<std::string>& notes =
            view == ResultView::Screening ? part.screening.notes : part.notes;
        remarks.insert(remarks.end(), notes.begin(), notes.end());
    }
    return remarks;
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
    ResultSheet sheet{.table = makeTable ? makeTable(part, analysis.options)
                                         : attributeTable(analysis, part.source.number),
                      .remarks = toQString(joinLines(remarksOn(part, analysis.options, view))),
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
