#include "ui/plot/figures.h"

#include "core/language.h"
#include "core/report/objective_tables.h"
#include "core/report/phrases.h"
#include "ui/plot/contrast_matrix.h"
#include "ui/plot/xy_chart.h"
#include "ui/widgets.h"

#include <algorithm>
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

std::vector<MetricIndex> usualMetrics(const PartAnalysis& part) {
    std::vector<MetricIndex> scored;
    for (std::size_t index = 0; index < part.predictions.size(); ++index) {
        if (!part.predictions[index].stimuli.empty()) {
            scored.push_back(static_cast<MetricIndex>(index));
        }
    }
    std::vector<MetricIndex> peaq = scored;
    std::erase_if(peaq, [](MetricIndex metric) { return metric < MetricIndex::PeaqBasic; });
    return peaq.empty() ? scored : peaq;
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
    const std::vector<MetricIndex> metrics =
        m_metric ? std::vector{*m_metric} : usualMetrics(m_part);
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
                   .axisTitle = meansTitle(),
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
    for (const auto& [condition, summary] : m_part.scaleValues) {
        chart.labels << toQString(condition);
        chart.panels[0].marks.push_back(meanMarks(condition, summary, 2));
    }
    return chart;
}

RowChart Figures::byItem() const {
    RowChart chart{.labels = conditionNames(), .axisTitle = meansTitle(), .leastRowHeightPt = 10};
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
    const QString title =
        m_part.source.method == Method::Bs1116 ? tr("Difference grade (SDG)") : tr("Grade");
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
                      missAxis, percentOf(&ListenerScreening::midAnchor))};
    if (m_part.source.method == Method::Abx) {
        chart.panels.push_back(listenerPanel(
            screening, tr("Share of right answers"), scoreAxis(),
            [](const ListenerScreening& listener) { return listener.discrimination->mean; }));
    } else {
        // The bound is below zero exactly when the t-test is passed.
        chart.panels.push_back(listenerPanel(
            screening,
            tr("Upper %1 bound of the mean SDG").arg(toQString(formatPercent(1 - rules.alpha))),
            {.range = {-1, 0.5}, .limit = 0}, [](const ListenerScreening& listener) {
                const std::optional<Interval> interval =
                    listener.discrimination.value_or(Summary{}).interval;
                return interval ? std::optional(interval->high) : std::nullopt;
            }));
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
    const PartRatings& source = m_part.source;
    Axis axis{.range = {source.scale.bottom, source.scale.top}};
    if (source.method == Method::Abx) {
        axis.limit = 0.5;
        return axis;
    }
    const bool isDifference = source.method == Method::Bs1116;
    if (isDifference) {
        axis = {.range = {-4, 0.5}, .limit = 0};
        for (const CellResult& cell : m_part.cells) {
            axis.range.high = std::max(axis.range.high, *cell.description.summary.mean);
        }
    }
    if (source.method == Method::Paired) {
        axis.limit = 0;
    }
    const LabelledScale grading = source.grading();
    for (std::size_t index = grading.labels.size(); index-- > 0;) {
        axis.words.push_back({grading.valueOfLabel(index) - (isDifference ? source.scale.top : 0),
                              toQString(grading.labels[index])});
    }
    return axis;
}

QString Figures::meansTitle() const {
    QString title = tr("Mean grade with %1 interval");
    if (m_part.source.method == Method::Bs1116) {
        title = tr("Mean difference grade (SDG) with %1 interval");
    } else if (m_part.source.method == Method::Abx) {
        title = tr("Share of right answers with %1 interval");
    }
    const QString confidence = toQString(formatPercent(m_analysis.options.confidence));
    if (m_part.source.method == Method::Paired) {
        return m_part.source.baseline.empty()
                   ? tr("The first against the second, with %1 interval").arg(confidence)
                   : tr("Compared with %2, with %1 interval")
                         .arg(confidence, toQString(m_part.source.baseline));
    }
    return title.arg(confidence);
}

} // namespace auricle
