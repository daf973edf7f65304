#include "ui/plot/listener_figures.h"

#include "ui/plot/figures.h"
#include "ui/plot/xy_chart.h"
#include "ui/widgets.h"

namespace auricle {
namespace {

/// A mark for each listener who has a value. The axis grows to hold them all.
template <typename ValueOf>
ChartPanel listenerPanel(const Screening& screening, const QString& title, Axis axis,
                         ValueOf valueOf) {
    ChartPanel panel{title, std::move(axis)};
    for (const ListenerScreening& listener : screening.listeners) {
        MarkMaker& maker = panel.marks.emplace_back();
        if (const std::optional<double> value = valueOf(listener)) {
            panel.axis.range = {std::min(panel.axis.range.low, *value),
                                std::max(panel.axis.range.high, *value)};
            maker = [value, &listener](RowMarks& marks) {
                marks.hint(fmt::format("{}: {:.3g}", listener.listener, *value));
                (marks.*(listener.excluded ? &RowMarks::cross : &RowMarks::dot))(*value);
            };
        }
    }
    return panel;
}

auto percentOf(std::optional<Misses> ListenerScreening::* rule) {
    return [rule](const ListenerScreening& listener) {
        return listener.*rule ? std::optional((listener.*rule)->percent()) : std::nullopt;
    };
}

RowChart rowsOfListeners(const Screening& screening) {
    RowChart chart{.leastRowHeightPt = 10.5, .leastPanelWidthPt = 34};
    for (const ListenerScreening& listener : screening.listeners) {
        chart.labels << (listener.excluded ? Figures::tr("%1 (excluded)") : "%1")
                            .arg(toQString(listener.listener));
    }
    return chart;
}

void dropEmptyPanels(RowChart& chart) {
    std::erase_if(chart.panels, [](const ChartPanel& panel) {
        return std::ranges::none_of(panel.marks,
                                    [](const MarkMaker& maker) { return maker != nullptr; });
    });
}

} // namespace

RowChart screeningChart(const PartAnalysis& part, const AnalysisOptions& options) {
    const Screening& screening = part.screening;
    const ScreeningRules& rules = options.screening;
    RowChart chart = rowsOfListeners(screening);
    const Axis missAxis{.range = {0, std::max(2 * rules.toleratedPercent, 10.0)},
                        .limit = rules.toleratedPercent};
    chart.panels = {
        listenerPanel(screening,
                      Figures::tr("Reference below %1 (% of items)").arg(rules.lowestReference),
                      missAxis, percentOf(&ListenerScreening::reference)),
        listenerPanel(screening,
                      Figures::tr("Mid anchor above %1 (% of items)").arg(rules.highestMidAnchor),
                      missAxis, percentOf(&ListenerScreening::midAnchor)),
        listenerPanel(screening, Figures::tr("Gold and trap trials failed (%)"), missAxis,
                      percentOf(&ListenerScreening::checks))};
    if (const auto measure = displayOf(part, options).listenerMeasure) {
        chart.panels.push_back(listenerPanel(
            screening, toQString(measure->axis.title),
            {.range = measure->axis.range, .limit = measure->axis.limit}, measure->valueOf));
    }
    chart.panels.push_back(
        listenerPanel(screening, Figures::tr("Agreement with the panel (r)"), {.range = {0, 1}},
                      [](const ListenerScreening& listener) { return listener.agreement; }));
    chart.panels.push_back(
        listenerPanel(screening, Figures::tr("Variance of the votes"),
                      {.range = {0, 1}, .limit = rules.leastVariance},
                      [](const ListenerScreening& listener) { return listener.voteVariance; }));
    dropEmptyPanels(chart);
    if (chart.panels.empty()) {
        chart.panels.push_back({Figures::tr("Too few grades to test"),
                                {},
                                {screening.listeners.size(), [](RowMarks&) {}}});
    }
    return chart;
}

std::vector<Drawing> drawAssessors(const Screening& screening, const FigureSpace& space) {
    RowChart chart = rowsOfListeners(screening);
    chart.axisTitle = Figures::tr("After eGauge; higher is better");
    const auto add = [&](const std::string& title,
                         std::optional<double> AssessorMeasures::* measure) {
        chart.panels.push_back(listenerPanel(
            screening, toQString(title), {.range = {0, 1}},
            [measure](const ListenerScreening& listener) { return listener.assessor.*measure; }));
        chart.panels.back().axis.range.high *= 1.08;
    };
    add(phrase("Discrimination"), &AssessorMeasures::discrimination);
    add(phrase("Reliability"), &AssessorMeasures::reliability);
    add(phrase("Agreement"), &AssessorMeasures::agreement);
    dropEmptyPanels(chart);
    std::vector<Drawing> pieces = drawRowChart(chart, space);

    Chart against{.xTitle = phrase("Reliability"),
                  .yTitle = phrase("Discrimination"),
                  .yRange = Interval{0, 1}};
    for (const ListenerScreening& listener : screening.listeners) {
        if (const auto& [discrimination, p, reliability, agreement] = listener.assessor;
            discrimination && reliability) {
            against.spots.push_back(
                {{*reliability, *discrimination}, std::nullopt, listener.listener, true});
        }
    }
    if (!against.spots.empty()) {
        pieces.push_back(drawChart(against, space.widthPt, std::min(0.55 * space.widthPt, 170.0)));
    }
    return pieces;
}

} // namespace auricle
