#include "ui/plot/drawing.h"

#include <QPainter>

#include <ranges>

namespace auricle {
namespace {

QPointF inUnits(QPointF point) {
    return point * kUnitsPerPoint;
}

void moveShape(Drawing::Line& shape, QPointF offset) {
    shape.line.translate(offset);
}

void moveShape(Drawing::Path& shape, QPointF offset) {
    shape.points.translate(offset);
}

void moveShape(Drawing::Area& shape, QPointF offset) {
    shape.points.translate(offset);
}

void moveShape(Drawing::Dot& shape, QPointF offset) {
    shape.centre += offset;
}

template <typename HasRect>
void moveShape(HasRect& shape, QPointF offset) {
    shape.rect.translate(offset);
}

void useFill(QPainter& painter, QRgb fill, double opacity = 1) {
    QColor colour(fill);
    colour.setAlphaF(static_cast<float>(opacity));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
}

void paintShape(QPainter& painter, const Drawing::Line& shape) {
    painter.setPen(QPen(QColor(shape.colour), shape.widthPt * kUnitsPerPoint,
                        shape.dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(inUnits(shape.line.p1()), inUnits(shape.line.p2()));
}

void paintShape(QPainter& painter, const Drawing::Path& shape) {
    painter.setPen(QPen(QColor(shape.colour), shape.widthPt * kUnitsPerPoint,
                        shape.dashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
    painter.drawPolyline(QTransform::fromScale(kUnitsPerPoint, kUnitsPerPoint).map(shape.points));
}

void paintShape(QPainter& painter, const Drawing::Box& shape) {
    useFill(painter, shape.fill);
    painter.drawRect(QRectF(inUnits(shape.rect.topLeft()), inUnits(shape.rect.bottomRight())));
}

void paintShape(QPainter& painter, const Drawing::Area& shape) {
    useFill(painter, shape.fill, shape.opacity);
    painter.drawPolygon(QTransform::fromScale(kUnitsPerPoint, kUnitsPerPoint).map(shape.points));
}

void paintShape(QPainter& painter, const Drawing::Dot& shape) {
    useFill(painter, shape.fill);
    painter.drawEllipse(inUnits(shape.centre), shape.radiusPt * kUnitsPerPoint,
                        shape.radiusPt * kUnitsPerPoint);
}

void paintShape(QPainter& painter, const Drawing::Text& shape) {

    painter.setPen(QColor(shape.style.colour));
    painter.setFont(shape.style.fontFor(shape.text));
    painter.drawText(inUnits(shape.origin()), shape.text);
}

QRectF boundsOf(const Drawing::Shape& shape) {
    return std::visit(
        []<typename Each>(const Each& each) {
            if constexpr (std::is_same_v<Each, Drawing::Line>) {
                return QRectF(each.line.p1(), each.line.p2()).normalized();
            } else if constexpr (requires { each.points; }) {
                return each.points.boundingRect();
            } else if constexpr (std::is_same_v<Each, Drawing::Dot>) {
                return QRectF(each.centre, each.centre);
            } else {
                return each.rect;
            }
        },
        shape);
}

QRgb& inkOf(Drawing::Shape& shape) {
    return std::visit(
        [](auto& each) -> QRgb& {
            if constexpr (requires { each.fill; }) {
                return each.fill;
            } else if constexpr (requires { each.style; }) {
                return each.style.colour;
            } else {
                return each.colour;
            }
        },
        shape);
}

double shareBefore(Qt::Alignment alignment, Qt::AlignmentFlag middle, Qt::AlignmentFlag end) {
    if (alignment.testFlag(middle)) {
        return 0.5;
    }
    return alignment.testFlag(end) ? 1 : 0;
}

} // namespace

void Drawing::addFrame(const QRectF& rect, QRgb colour, double widthPt) {
    const double half = widthPt / 2;
    for (const double y : {rect.top(), rect.bottom()}) {
        add(Line{{rect.left() - half, y, rect.right() + half, y}, colour, widthPt});
    }
    for (const double x : {rect.left(), rect.right()}) {
        add(Line{{x, rect.top(), x, rect.bottom()}, colour, widthPt});
    }
}

void Drawing::addText(const QStringList& lines, const TextStyle& style, QPointF anchor,
                      Qt::Alignment alignment) {
    const double height = style.lineHeightPt();
    double y = anchor.y() - shareBefore(alignment, Qt::AlignVCenter, Qt::AlignBottom) * height *
                                static_cast<double>(lines.size());
    for (const QString& line : lines) {
        if (!line.isEmpty()) {
            const double width = style.widthOf(line);
            add(Text{{anchor.x() - shareBefore(alignment, Qt::AlignHCenter, Qt::AlignRight) * width,
                      y, width, height},
                     line,
                     style});
        }
        y += height;
    }
}

void Drawing::addDrawing(const Drawing& other, QPointF offset) {
    for (Shape shape : other.m_shapes) {
        std::visit([offset](auto& each) { moveShape(each, offset); }, shape);
        add(std::move(shape));
    }
    for (const Hint& hint : other.m_hints) {
        addHint(hint.rect.translated(offset), hint.text);
    }
}

const Drawing::Hint* Drawing::hintAt(QPointF place) const {
    const auto found =
        std::ranges::find_if(std::views::reverse(m_hints),
                             [place](const Hint& hint) { return hint.rect.contains(place); });
    return found == m_hints.rend() ? nullptr : &*found;
}

void Drawing::paint(QPainter& painter, std::optional<Interval> visible,
                    QRgb (*recolour)(QRgb)) const {
    constexpr double kOverhangPt = 4;
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Shape& shape : m_shapes) {
        if (const QRectF bounds = visible ? boundsOf(shape) : QRectF();
            visible && (bounds.bottom() + kOverhangPt < visible->low ||
                        bounds.top() - kOverhangPt > visible->high)) {
            continue;
        }
        Shape shown = shape;
        inkOf(shown) = recolour ? recolour(inkOf(shown)) : inkOf(shown);
        std::visit([&painter](const auto& each) { paintShape(painter, each); }, shown);
    }
}

Drawing stacked(const std::vector<Drawing>& drawings) {
    Drawing whole;
    whole.size = {0, 0};
    for (const Drawing& drawing : drawings) {
        whole.addDrawing(drawing, {0, whole.size.height()});
        whole.size = {std::max(whole.size.width(), drawing.size.width()),
                      whole.size.height() + drawing.size.height()};
    }
    return whole;
}

} // namespace auricle
