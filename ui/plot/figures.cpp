#include "ui/plot/figures.h"

#include "core/language.h"
#include "core/report/objective_tables.h"
#include "core/report/phrases.h"
#include "core/stats/modelling.h"
#include "core/text.h"
#include "ui/plot/contrast_matrix.h"
#include "ui/plot/listener_figures.h"
#include "ui/plot/xy_chart.h"
#include "ui/widgets.h"

#include <algorithm>
#include <fmt/ranges.h>
#include <map>

namespace auricle {
namespace {

QRgb colourOf(const PartAnalysis& part, const std::string& condition) {
    return part.source.isAnchor(condition) ? ink::kAnchor : ink::kAccent;
}

MarkMaker meanMarks(const PartAnalysis& part, const std::string& condition, const Summary& summary,
                    const std::string& item = {}) {
    if (!summary.mean) {
        return {};
    }
    const std::string hint = (item.empty() ? "" : item + " / ") + part.nameOf(condition) + '\n' +
                             describeMean(summary, meanDecimals(part.source));
    return [hint, summary, colour = colourOf(part, condition)](RowMarks& marks) {
        marks.hint(hint);
        marks.setColour(colour);
        if (summary.interval) {
            marks.interval(*summary.interval);
        }
        marks.dot(*summary.mean);
    };
}

std::vector<Prediction> shownPredictions(std::vector<Prediction> all, std::string_view metric) {
    const auto isUsual = [](const Prediction& each) {
        return !each.stimuli.empty() && each.metric.predictsQuality;
    };
    const bool hasUsual = std::ranges::any_of(all, isUsual);
    std::erase_if(all, [&](const Prediction& each) {
        return metric.empty() ? each.stimuli.empty() || (hasUsual && !isUsual(each))
                              : asciiLower(each.metric.key) != asciiLower(metric);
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
        pieces = drawRowChart(screeningChart(m_part, m_analysis.options), space);
        break;
    case FigureKind::Assessors:
        pieces = drawAssessors(m_part.screening, space);
        break;
    case FigureKind::Upright:
        pieces = drawUprightChart(upright(), space.widthPt);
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
                   .axisTitle = leadingAxisTitle(),
                   .leastRowHeightPt = 13};
    const std::vector<LeadingMean> means = leadingMeans(m_part);
    for (const std::size_t place : m_order) {
        chart.panels[0].marks.push_back(
            meanMarks(m_part, m_part.conditions[place].condition, means[place].summary));
        const bool isOutside =
            m_part.leadsWithModel && !means[place].isModelled && means[place].summary.mean;
        chart.annotations << (isOutside ? tr("plain") : toQString(means[place].letters));
    }
    return chart;
}

UprightChart Figures::upright() const {
    UprightChart chart{.axis = scoreAxis(),
                       .axisTitle = toQString(m_display.meansAxis.title),
                       .decimals = meanDecimals(m_part.source)};
    for (const CellResult& cell : m_part.cells) {
        if (chart.groups.empty() || chart.groups.back().label != toQString(cell.item)) {
            chart.groups.push_back({toQString(cell.item), std::vector<Summary>(m_order.size())});
        }
        chart.groups.back().values[rowOf(cell)] = cell.description.summary;
    }
    UprightChart::Group& all = chart.groups.emplace_back(
        UprightChart::Group{m_part.leadsWithModel ? tr("All (mixed model)") : tr("All"), {}, true});
    const std::vector<LeadingMean> means = leadingMeans(m_part);
    const std::vector<bool> isSystem = systemsOf(m_part.source);
    for (const std::size_t place : m_order) {
        // By its place among the systems, so that a new order keeps its colour.
        const auto earlier = static_cast<std::size_t>(
            std::count(isSystem.begin(), isSystem.begin() + static_cast<std::ptrdiff_t>(place),
                       isSystem[place]));
        const QRgb plain =
            m_part.source.isAnchor(m_part.conditions[place].condition) ? ink::kAnchor : ink::kText;
        chart.series.push_back(
            {toQString(m_part.nameOf(place)),
             isSystem[place] ? ink::kSeries.at(earlier % ink::kSeries.size()) : plain, earlier});
        all.values.push_back(means[place].summary);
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
        chart.labels << toQString(m_part.nameOf(condition));
        chart.panels[0].marks.push_back(meanMarks(m_part, condition, summary));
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
    for (const std::size_t place : m_order) {
        const Votes& votes = m_part.votes[place];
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
    RowChart chart{
        .axisTitle = leadingAxisTitle(), .leastRowHeightPt = 13, .leastPanelWidthPt = 40};
    for (const PartAnalysis* attribute : m_analysis.attributesOf(m_part.source.number)) {
        const ScoreAxis axis = displayOf(*attribute, m_analysis.options).meansAxis;
        ChartPanel& panel = chart.panels.emplace_back(ChartPanel{
            toQString(attribute->source.attribute), {.range = axis.range, .limit = axis.limit}});
        const std::vector<LeadingMean> means = leadingMeans(*attribute);
        for (const std::size_t place : shownOrder(*attribute)) {
            const QString name = toQString(attribute->nameOf(place));
            if (!chart.labels.contains(name)) {
                chart.labels << name;
            }
            panel.marks.resize(chart.labels.size());
            panel.marks[chart.labels.indexOf(name)] =
                meanMarks(*attribute, attribute->conditions[place].condition, means[place].summary);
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
        chart.panels.back().marks[rowOf(cell)] =
            meanMarks(m_part, cell.condition, cell.description.summary, cell.item);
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
    for (const std::size_t place : m_order) {
        const ConditionResult& condition = m_part.conditions[place];
        MarkMaker& maker = panel.marks.emplace_back();
        if (const Description& description = condition.description; description.quartiles) {
            panel.axis.range.high = std::max(panel.axis.range.high, description.scores.back());
            maker = [this, &description, &condition](RowMarks& marks) {
                marks.setColour(colourOf(m_part, condition.condition));
                const auto [q1, median, q3] = *description.quartiles;
                marks.hint(m_part.nameOf(condition.condition) + '\n' +
                           phrase("Median {:.4g}, hinges {:.4g} and {:.4g}", median, q1, q3));
                marks.distribution(description.scores, *description.quartiles);
            };
        }
    }
    return chart;
}

QStringList Figures::conditionNames() const {
    QStringList names;
    for (const std::size_t place : m_order) {
        names << toQString(m_part.nameOf(place));
    }
    return names;
}

QString Figures::leadingAxisTitle() const {
    const QString title = toQString(m_display.meansAxis.title);
    return m_part.leadsWithModel ? tr("%1 (mixed model)").arg(title) : title;
}

std::size_t Figures::rowOf(const CellResult& cell) const {
    return std::ranges::find_if(m_order,
                                [&](std::size_t place) {
                                    return m_part.conditions[place].condition == cell.condition;
                                }) -
           m_order.begin();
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
