#pragma once

#include "ui/plot/axis.h"

#include <functional>

namespace auricle {

/// One row of one panel, to draw marks into by value. Whatever lies beyond the axis is cut.
class RowMarks {
public:
    RowMarks(Drawing& drawing, const Axis& axis, const QRectF& area)
        : m_drawing(drawing), m_axis(axis), m_area(area) {}

    /// For the marks that follow.
    void setColour(QRgb colour) { m_colour = colour; }
    /// An end that had to be cut gets an arrowhead instead of a cap.
    void interval(Interval values);
    void dot(double value);
    void cross(double value);
    /// For the whole row.
    void hint(const std::string& text);
    /// A bar from 0 to 100, shared out from light to dark. A piece bears its name if that fits.
    void shares(std::span<const std::size_t> counts, const QStringList& names);
    /// A box plot above the single scores, which rise.
    void distribution(std::span<const double> scores, const Quartiles& quartiles);

private:
    QPointF at(double value, double belowMiddlePt = 0) const;

    Drawing& m_drawing;
    const Axis& m_axis;
    QRectF m_area;
    QRgb m_colour = ink::kAccent;
};

using MarkMaker = std::function<void(RowMarks&)>;

struct ChartPanel {
    QString title{};
    Axis axis{};
    /// By row; empty for a row that the panel has nothing in.
    std::vector<MarkMaker> marks{};
};

/// Named rows, with one or more panels side by side. Names read across, however many or long.
struct RowChart {
    QStringList labels{};
    /// To the right of the rows, if any.
    QStringList annotations{};
    std::vector<ChartPanel> panels{};
    QString axisTitle{};
    double leastRowHeightPt = 12;
    double leastPanelWidthPt = 60;
};

struct FigureSpace {
    double widthPt;
    /// A taller figure is cut into pieces, each with its own axes.
    double mostHeightPt = std::numeric_limits<double>::infinity();
};

/// Pieces to be set one below the other. Panels that do not fit side by side go into further ones.
std::vector<Drawing> drawRowChart(const RowChart& chart, const FigureSpace& space);

} // namespace auricle
