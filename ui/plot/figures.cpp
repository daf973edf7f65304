#include "ui/plot/figures.h"

#include "core/language.h"
#include "core/report/objective_tables.h"
#include "core/report/phrases.h"
#include "ui/plot/contrast_matrix.h"
#include "ui/plot/xy_chart.h"
#include "ui/widgets.h"

#include <algorithm>
#include <fmt/ranges.h>
#include <map>

namespace auricle {
namespace {

using MarkMaker = std::function<void(RowMarks&)>;

MarkMaker meanMarks(const std::string& name, const Summary& summary, int decimals) {
    if (!summary.mean) {
        return {};
    }
    return [name, summary, decimals](RowMarks& marks) {
        marks.hint(fmt::format("{}\n{} ({}), n = {}", name, formatFixed(summary.mean, decimals),
                               formatInterval(summary.interval, decimals), summary.n));
        if (summary.interval) {
            marks.interval(*summary.interval);
        }
        marks.dot(*summary.mean);
    };
}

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

std::vector<Prediction> shownPredictions(std::vector<Prediction> all, std::string_view metric) {
    const auto isUsual = [](const Prediction& each) {
        return !each.stimuli.empty() && each.metric.predictsQuality;
    };
    const bool hasUsual = std::ranges::any_of(all, isUsual);
    std::erase_if(all, [&](const Prediction& each) {
        return metric.empty() ? each.stimuli.empty() || (hasUsual && !isUsual(each))
                              : each.metric.key != metric;
    });
    return all;
}

} // namespace

std::vector<Drawing> Figures::draw(FigureKind kind, const FigureSpace& space) const {
    std::vector<Drawing> pieces;
    switch (kind) {
    case FigureKind::Means:
        pieces = drawRowChart(means(), space);
        break;
    case FigureKind::Items:
        pieces = drawRowChart(byItem(), space);
        break;
    case FigureKind::Box:
        pieces = drawRowChart(boxPlots(), space);
        break;
    case FigureKind::Screening:
        pieces = drawRowChart(screening(), space);
        break;
    case FigureKind::Contrasts:
        pieces = drawContrastMatrix(m_part, m_analysis.options.alpha, space);
        break;
    case FigureKind::Scale:
        pieces = drawRowChart(scaleValues(), space);
        break;
    case FigureKind::Votes:
        pieces = drawRowChart(votes(), space);
        break;
    case FigureKind::Attributes:
        pieces = drawRowChart(attributes(), space);
        break;
    case FigureKind::Scatter:
        pieces = scatterPlots(space.widthPt);
        break;
    }
    // A figure travels without its report, so it carries these itself.
    QStringList caveats;
    if (m_analysis.simulated) {
        caveats << tr("Simulated panel");
    }
    if (m_part.screening.leftNobody && kind != FigureKind::Screening) {
        caveats << tr("Unscreened");
    }
    if (!caveats.isEmpty()) {
        Drawing label;
        label.size = {space.widthPt, 12};
        label.addText({caveats.join(", ")}, {7, ink::kMuted, true}, {2, 2}, Qt::AlignLeft);
        pieces.front() = stacked({label, pieces.front()});
    }
    return pieces;
}

std::vector<Drawing> Figures::scatterPlots(double widthPt) const {
    constexpr double kLeastWidthPt = 220;
    const std::vector<Prediction> metrics = shownPredictions(m_part.predictions, m_metric);
    const std::size_t columns = metrics.size() > 1 && widthPt >= 2 * kLeastWidthPt ? 2 : 1;
    const double columnPt = widthPt / static_cast<double>(columns);
    std::vector<Drawing> rows;
    for (std::size_t index = 0; index < metrics.size(); ++index) {
        const Drawing plot = drawCharts(
            std::array{scatterChart(m_part, m_analysis.options, metrics[index])}, columnPt);
        Drawing& row = index % columns == 0 ? rows.emplace_back() : rows.back();
        row.addDrawing(plot, {static_cast<double>(index % columns) * columnPt, 0});
        row.size = {widthPt, std::max(row.size.height(), plot.size.height())};
    }
    return rows;
}

RowChart Figures::means() const {
    RowChart chart{.labels = conditionNames(),
                   .panels = {{.axis = scoreAxis()}},
                   .axisTitle = toQString(m_display.meansAxis.title),
                   .leastRowHeightPt = 13};
    for (const ConditionResult& condition : m_part.conditions) {
        chart.panels[0].marks.push_back(meanMarks(
            condition.condition, condition.description.summary, meanDecimals(m_part.source)));
        chart.annotations << toQString(condition.letters);
    }
    return chart;
}

RowChart Figures::scaleValues() const {
    const Scale& scale = m_part.source.scale;
    RowChart chart{.panels = {{.axis = {.range = {scale.bottom, scale.top}, .limit = 0}}},
                   .axisTitle = tr("Scale value with %1 interval")
                                    .arg(toQString(formatPercent(m_analysis.options.confidence))),
                   .leastRowHeightPt = 13};
    Interval& range = chart.panels[0].axis.range;
    for (const auto& [condition, summary, standardError] : m_part.scaleValues) {
        chart.labels << toQString(condition);
        chart.panels[0].marks.push_back(meanMarks(condition, summary, 2));
        // Fitted values are not bound to the answers' scale.
        if (standardError) {
            range = {std::min(range.low, std::floor(summary.interval->low)),
                     std::max(range.high, std::ceil(summary.interval->high))};
        }
    }
    return chart;
}

RowChart Figures::votes() const {
    const LabelledScale grading = m_part.source.grading();
    QStringList names;
    QStringList legend;
    for (const double category : m_part.categories) {
        names << toQString(Scale{grading.scale.bottom, grading.scale.top, 0}.format(category));
        if (const std::string label = grading.labelAt(category); !label.empty()) {
            legend << names.back() + "\u00A0" + toQString(label);
        }
    }
    RowChart chart{.labels = conditionNames(),
                   .panels = {{.title = legend.join(",  "), .axis = {.range = {0, 100}}}},
                   .axisTitle = tr("Share of the votes (%)"),
                   .leastRowHeightPt = 14};
    for (const Votes& votes : m_part.votes) {
        MarkMaker& maker = chart.panels[0].marks.emplace_back();
        if (std::ranges::max(votes.counts) > 0) {
            maker = [&votes, names](RowMarks& marks) {
                marks.hint(fmt::format("{}", fmt::join(votes.counts, ", ")));
                marks.shares(votes.counts, names);
            };
        }
    }
    return chart;
}

RowChart Figures::attributes() const {
    RowChart chart{.axisTitle = toQString(m_display.meansAxis.title),
                   .leastRowHeightPt = 13,
                   .leastPanelWidthPt = 40};
    for (const PartAnalysis* attribute : m_analysis.attributesOf(m_part.source.number)) {
        const ScoreAxis axis = displayOf(*attribute, m_analysis.options).meansAxis;
        ChartPanel& panel = chart.panels.emplace_back(ChartPanel{
            toQString(attribute->source.attribute), {.range = axis.range, .limit = axis.limit}});
        for (const ConditionResult& result : attribute->conditions) {
            if (!chart.labels.contains(toQString(result.condition))) {
                chart.labels << toQString(result.condition);
            }
            panel.marks.resize(chart.labels.size());
            panel.marks[chart.labels.indexOf(toQString(result.condition))] = meanMarks(
                result.condition, result.description.summary, meanDecimals(attribute->source));
        }
    }
    for (ChartPanel& panel : chart.panels) {
        panel.marks.resize(chart.labels.size());
    }
    return chart;
}

RowChart Figures::byItem() const {
    RowChart chart{.labels = conditionNames(),
                   .axisTitle = toQString(m_display.meansAxis.title),
                   .leastRowHeightPt = 10};
    Axis axis = scoreAxis();
    axis.words.clear();
    for (const CellResult& cell : m_part.cells) {
        if (chart.panels.empty() || chart.panels.back().title != toQString(cell.item)) {
            chart.panels.push_back(
                {toQString(cell.item), axis, std::vector<MarkMaker>(m_part.conditions.size())});
        }
        chart.panels.back().marks[chart.labels.indexOf(toQString(cell.condition))] =
            meanMarks(cell.item + " / " + cell.condition, cell.description.summary,
                      meanDecimals(m_part.source));
    }
    return chart;
}

RowChart Figures::boxPlots() const {
    const QString title = toQString(m_display.scoreTitle);
    RowChart chart{.labels = conditionNames(),
                   .panels = {{.axis = scoreAxis()}},
                   .axisTitle = m_analysis.options.perListener
                                    ? tr("%1, mean per listener").arg(title)
                                    : title,
                   .leastRowHeightPt = 22};
    ChartPanel& panel = chart.panels[0];
    for (const ConditionResult& condition : m_part.conditions) {
        MarkMaker& maker = panel.marks.emplace_back();
        if (const Description& description = condition.description; description.quartiles) {
            panel.axis.range.high = std::max(panel.axis.range.high, description.scores.back());
            maker = [&description, &condition](RowMarks& marks) {
                const auto [q1, median, q3] = *description.quartiles;
                marks.hint(condition.condition + '\n' +
                           phrase("Median {:.4g}, hinges {:.4g} and {:.4g}", median, q1, q3));
                marks.distribution(description.scores, *description.quartiles);
            };
        }
    }
    return chart;
}

RowChart Figures::screening() const {
    const Screening& screening = m_part.screening;
    const ScreeningRules& rules = m_analysis.options.screening;
    RowChart chart{.leastRowHeightPt = 10.5, .leastPanelWidthPt = 34};
    for (const ListenerScreening& listener : screening.listeners) {
        chart.labels
            << (listener.excluded ? tr("%1 (excluded)") : "%1").arg(toQString(listener.listener));
    }
    const Axis missAxis{.range = {0, std::max(2 * rules.toleratedPercent, 10.0)},
                        .limit = rules.toleratedPercent};
    chart.panels = {
        listenerPanel(screening, tr("Reference below %1 (% of items)").arg(rules.lowestReference),
                      missAxis, percentOf(&ListenerScreening::reference)),
        listenerPanel(screening, tr("Mid anchor above %1 (% of items)").arg(rules.highestMidAnchor),
                      missAxis, percentOf(&ListenerScreening::midAnchor)),
        listenerPanel(screening, tr("Gold and trap trials failed (%)"), missAxis,
                      percentOf(&ListenerScreening::checks))};
    if (const auto& measure = m_display.listenerMeasure) {
        chart.panels.push_back(listenerPanel(
            screening, toQString(measure->axis.title),
            {.range = measure->axis.range, .limit = measure->axis.limit}, measure->valueOf));
    }
    chart.panels.push_back(
        listenerPanel(screening, tr("Agreement with the panel (r)"), {.range = {0, 1}},
                      [](const ListenerScreening& listener) { return listener.agreement; }));
    std::erase_if(chart.panels, [](const ChartPanel& panel) {
        return std::ranges::none_of(panel.marks,
                                    [](const MarkMaker& maker) { return maker != nullptr; });
    });
    if (chart.panels.empty()) {
        chart.panels.push_back(
            {tr("Too few grades to test"), {}, {screening.listeners.size(), [](RowMarks&) {}}});
    }
    return chart;
}

QStringList Figures::conditionNames() const {
    QStringList names;
    for (const ConditionResult& condition : m_part.conditions) {
        names << toQString(condition.condition);
    }
    return names;
}

Axis Figures::scoreAxis() const {
    Axis axis{.range = m_display.meansAxis.range, .limit = m_display.meansAxis.limit};
    const LabelledScale grading = m_part.source.grading();
    for (std::size_t index = grading.labels.size(); index-- > 0;) {
        axis.words.push_back({grading.valueOfLabel(index) - m_display.gradeAtZero,
                              toQString(grading.labels[index])});
    }
    return axis;
}

} // namespace auricle
