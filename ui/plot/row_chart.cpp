#include "ui/plot/row_chart.h"

#include <algorithm>

namespace auricle {
namespace {

constexpr TextStyle kLabelStyle{7.5};
constexpr TextStyle kTickStyle{7, ink::kMuted};
constexpr TextStyle kPanelTitleStyle{7, ink::kText, true};
/// Beside a panel, for half of its outermost number.
constexpr double kPanelMarginPt = 8;
constexpr double kEdgePt = 2;

/// Fixes the columns once, so that all pieces of a chart line up.
class ChartLayout {
public:
    ChartLayout(const RowChart& chart, double widthPt) : m_chart(chart), m_widthPt(widthPt) {
        double labelsWidth = 0;
        for (const QString& label : chart.labels) {
            m_labels.push_back(kLabelStyle.wrap(label, 0.34 * widthPt));
            labelsWidth = std::max(labelsWidth, kLabelStyle.widthOf(m_labels.back()));
        }
        double annotationsWidth = 0;
        for (const QString& annotation : chart.annotations) {
            m_annotations.push_back(kTickStyle.wrap(annotation, 0.14 * widthPt));
            annotationsWidth = std::max(annotationsWidth, kTickStyle.widthOf(m_annotations.back()));
        }
        m_labelsRight = kEdgePt + labelsWidth;
        m_panelsRight = widthPt - kEdgePt - annotationsWidth;
        const double room = m_panelsRight - m_labelsRight;
        const auto fitting =
            static_cast<std::size_t>(room / (chart.leastPanelWidthPt + 2 * kPanelMarginPt));
        m_panelsAcross = std::clamp<std::size_t>(fitting, 1, chart.panels.size());
        m_panelWidth = room / static_cast<double>(m_panelsAcross) - 2 * kPanelMarginPt;
    }

    std::size_t panelsAcross() const { return m_panelsAcross; }

    double rowHeight(std::size_t row) const {
        const qsizetype lines =
            std::max(m_labels[row].size(), m_annotations.empty() ? 0 : m_annotations[row].size());
        return std::max(m_chart.leastRowHeightPt,
                        static_cast<double>(lines) * kLabelStyle.lineHeightPt() + 1);
    }

    Drawing drawPiece(std::span<const ChartPanel> panels, std::span<const std::size_t> rows,
                      bool hasAxisTitle) const {
        Drawing piece;
        const double top = drawHeads(piece, panels);
        double bottom = top;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            drawRowLabels(piece, rows[index], bottom, index % 2 == 0);
            bottom += rowHeight(rows[index]);
        }
        for (std::size_t column = 0; column < panels.size(); ++column) {
            drawPanel(piece, panels[column], rows,
                      {panelLeft(column), top, m_panelWidth, bottom - top});
        }
        bottom += 3 + kTickStyle.lineHeightPt();
        if (hasAxisTitle && !m_chart.axisTitle.isEmpty()) {
            const double right = panelLeft(m_panelsAcross - 1) + m_panelWidth;
            const QStringList lines =
                kLabelStyle.wrap(m_chart.axisTitle, right - panelLeft(0) + 2 * kPanelMarginPt);
            piece.addText(lines, kLabelStyle, {(panelLeft(0) + right) / 2, bottom + 1},
                          Qt::AlignHCenter);
            bottom += 1 + static_cast<double>(lines.size()) * kLabelStyle.lineHeightPt();
        }
        piece.size = {m_widthPt, bottom + kEdgePt + (hasAxisTitle ? 0 : 4)};
        return piece;
    }

private:
    double panelLeft(std::size_t column) const {
        return m_labelsRight + kPanelMarginPt +
               static_cast<double>(column) * (m_panelWidth + 2 * kPanelMarginPt);
    }

    /// Each panel's title and the words of its axis. Returns where they end.
    double drawHeads(Drawing& piece, std::span<const ChartPanel> panels) const {
        std::vector<Drawing> heads;
        double bottom = kEdgePt;
        for (const ChartPanel& panel : panels) {
            Drawing title;
            const QStringList lines =
                kPanelTitleStyle.wrap(panel.title, m_panelWidth + kPanelMarginPt);
            title.addText(lines, kPanelTitleStyle, {m_panelWidth / 2, 0}, Qt::AlignHCenter);
            title.size = {m_panelWidth, panel.title.isEmpty()
                                            ? 0
                                            : 1 + static_cast<double>(lines.size()) *
                                                      kPanelTitleStyle.lineHeightPt()};
            heads.push_back(
                stacked({title, drawAxisWords(panel.axis, m_panelWidth, panelLeft(0),
                                              m_widthPt - m_panelsRight + kPanelMarginPt)}));
            bottom = std::max(bottom, kEdgePt + heads.back().size.height());
        }
        for (std::size_t column = 0; column < heads.size(); ++column) {
            piece.addDrawing(heads[column],
                             {panelLeft(column), bottom - heads[column].size.height()});
        }
        return bottom;
    }

    void drawRowLabels(Drawing& piece, std::size_t row, double top, bool striped) const {
        if (striped) {
            piece.add(Drawing::Box{{0, top, m_widthPt, rowHeight(row)}, ink::kStripe});
        }
        const double middle = top + rowHeight(row) / 2;
        piece.addText(m_labels[row], kLabelStyle, {m_labelsRight, middle},
                      Qt::AlignRight | Qt::AlignVCenter);
        if (!m_annotations.empty()) {
            piece.addText(m_annotations[row], kTickStyle, {m_panelsRight, middle},
                          Qt::AlignVCenter);
        }
    }

    void drawPanel(Drawing& piece, const ChartPanel& panel, std::span<const std::size_t> rows,
                   const QRectF& area) const {
        const auto upright = [&](double value, double beyondPt) {
            const double x = area.left() + panel.axis.xOf(value, area.width());
            return QLineF(x, area.top(), x, area.bottom() + beyondPt);
        };
        for (const double tick : fittingTicks(panel.axis, area.width(), kTickStyle)) {
            piece.add(Drawing::Line{upright(tick, 2), ink::kRule});
            piece.addText({tickLabel(tick)}, kTickStyle, upright(tick, 3).p2(), Qt::AlignHCenter);
        }
        piece.add(Drawing::Line{{area.bottomLeft(), area.bottomRight()}, ink::kMuted});
        if (panel.axis.limit) {
            piece.add(Drawing::Line{upright(*panel.axis.limit, 0), ink::kText, 0.6, true});
        }
        double top = area.top();
        for (const std::size_t row : rows) {
            if (panel.marks[row]) {
                RowMarks marks(piece, panel.axis, {area.left(), top, area.width(), rowHeight(row)});
                panel.marks[row](marks);
            }
            top += rowHeight(row);
        }
    }

    const RowChart& m_chart;
    double m_widthPt;
    std::vector<QStringList> m_labels;
    std::vector<QStringList> m_annotations;
    double m_labelsRight = 0;
    double m_panelsRight = 0;
    std::size_t m_panelsAcross = 1;
    double m_panelWidth = 0;
};

std::vector<std::size_t> usedRows(std::span<const ChartPanel> panels) {
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < panels.front().marks.size(); ++row) {
        if (std::ranges::any_of(
                panels, [row](const ChartPanel& panel) { return panel.marks[row] != nullptr; })) {
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace

std::vector<Drawing> drawRowChart(const RowChart& chart, const FigureSpace& space) {
    const ChartLayout layout(chart, space.widthPt);
    std::vector<Drawing> pieces;
    for (std::span<const ChartPanel> rest = chart.panels; !rest.empty();) {
        const auto panels = rest.first(std::min(rest.size(), layout.panelsAcross()));
        rest = rest.subspan(panels.size());
        const double room = space.mostHeightPt - layout.drawPiece(panels, {}, true).size.height();
        const std::vector<std::size_t> rows = usedRows(panels);
        for (std::size_t first = 0, end = 0; first < rows.size(); first = end) {
            double height = layout.rowHeight(rows[end++]);
            while (end < rows.size() && height + layout.rowHeight(rows[end]) <= room) {
                height += layout.rowHeight(rows[end++]);
            }
            pieces.push_back(layout.drawPiece(panels, std::span(rows).subspan(first, end - first),
                                              rest.empty() && end == rows.size()));
        }
    }
    return pieces;
}

} // namespace auricle
