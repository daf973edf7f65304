#pragma once

#include "core/stats/summary.h"
#include "ui/plot/type.h"

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <variant>

class QPainter;

namespace auricle {

/// Shapes that have been laid out but not painted, so that a layout can be measured, moved and
/// tested without a device. Lengths are in points. Nothing is clipped.
class Drawing {
public:
    struct Line {
        QLineF line;
        QRgb colour;
        double widthPt = 0.5;
        bool dashed = false;
    };
    struct Path {
        QPolygonF points;
        QRgb colour;
        double widthPt = 0.5;
        bool dashed = false;
    };
    struct Box {
        QRectF rect;
        QRgb fill;
    };
    struct Area {
        QPolygonF points;
        QRgb fill;
        double opacity = 1;
    };
    struct Dot {
        QPointF centre;
        double radiusPt;
        QRgb fill;
    };
    struct Text {
        /// As wide as the text and as high as its line.
        QRectF rect;
        QString text;
        TextStyle style;

        /// Where its baseline starts: half the height of a capital below the middle.
        QPointF origin() const { return {rect.left(), rect.center().y() + 0.35 * style.sizePt}; }
    };
    using Shape = std::variant<Line, Path, Box, Area, Dot, Text>;

    /// What a screen shows when the pointer is there.
    struct Hint {
        QRectF rect;
        QString text;
    };

    QSizeF size;

    const std::vector<Shape>& shapes() const { return m_shapes; }
    void add(Shape shape) { m_shapes.push_back(std::move(shape)); }
    void addHint(const QRectF& rect, const QString& text) { m_hints.push_back({rect, text}); }
    /// The last added, if there is any.
    const Hint* hintAt(QPointF place) const;
    void addFrame(const QRectF& rect, QRgb colour, double widthPt);
    /// Puts the lines' block so that its aligned side or middle lies at `anchor`.
    void addText(const QStringList& lines, const TextStyle& style, QPointF anchor,
                 Qt::Alignment alignment);
    void addDrawing(const Drawing& other, QPointF offset);

    /// The painter's unit is 1 / kUnitsPerPoint of a point. This serves screens and files alike.
    /// A screen leaves out what lies above or below `visible`, and may replace the inks.
    void paint(QPainter& painter, std::optional<Interval> visible = {},
               QRgb (*recolour)(QRgb) = nullptr) const;

private:
    std::vector<Shape> m_shapes;
    std::vector<Hint> m_hints;
};

/// One below the other.
Drawing stacked(const std::vector<Drawing>& drawings);

} // namespace auricle
