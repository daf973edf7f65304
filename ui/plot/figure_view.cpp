#include "ui/plot/figure_view.h"

#include "ui/theme.h"
#include "ui/widgets.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace auricle {
namespace {

QRgb onDarkPaper(QRgb colour) {
    const Theme& dark = theme();
    const std::initializer_list<std::pair<QRgb, QColor>> inks{
        {ink::kText, dark.text},     {ink::kMuted, dark.muted},  {ink::kFaint, dark.faint},
        {ink::kRule, 0x39444E},      {ink::kStripe, 0x232B33},   {ink::kAccent, dark.accent},
        {ink::kPaper, dark.surface}, {ink::kHalfTone, 0x2F7580}, {ink::kTint, 0x27474E}};
    const auto* const found = std::ranges::find(inks, colour, &std::pair<QRgb, QColor>::first);
    return found == inks.end() ? colour : found->second.rgb();
}

} // namespace

FigureView::FigureView(const QString& accessibleName) : m_canvas(new QWidget) {
    setAccessibleName(accessibleName);
    setAlignment(Qt::AlignHCenter);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A bar that came and went would change the width, and with it the need for a bar.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setWidget(m_canvas);
    m_canvas->setMouseTracking(true);
}

void FigureView::setDrawing(Drawing drawing) {
    m_hovered = nullptr;
    m_drawing = std::move(drawing);
    fitCanvas();
    m_canvas->update();
}

void FigureView::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    fitCanvas();
}

void FigureView::fitCanvas() {
    constexpr double kLargestScale = 2.4;
    m_pixelsPerPoint =
        std::min(viewport()->width() / std::max(m_drawing.size.width(), 1.0), kLargestScale);
    // What nearly fits is better seen whole.
    constexpr double kMostShrinking = 0.8;
    if (const double whole = (viewport()->height() - 1) / std::max(m_drawing.size.height(), 1.0);
        whole >= kMostShrinking * m_pixelsPerPoint) {
        m_pixelsPerPoint = std::min(m_pixelsPerPoint, whole);
    }
    m_canvas->resize((m_drawing.size * m_pixelsPerPoint).toSize().expandedTo({0, 0}));
}

bool FigureView::eventFilter(QObject* watched, QEvent* event) {
    if (watched == m_canvas && event->type() == QEvent::Paint) {
        paintCanvas(static_cast<QPaintEvent*>(event)->rect());
        return true;
    }
    if (watched == m_canvas && event->type() == QEvent::MouseMove) {
        hover(static_cast<QMouseEvent*>(event)->pos());
    } else if (watched == m_canvas && event->type() == QEvent::Leave) {
        hover(std::nullopt);
    }
    return QScrollArea::eventFilter(watched, event);
}

void FigureView::paintCanvas(const QRect& area) {
    QPainter painter(m_canvas);
    painter.scale(m_pixelsPerPoint / kUnitsPerPoint, m_pixelsPerPoint / kUnitsPerPoint);
    m_drawing.paint(painter, {{area.top() / m_pixelsPerPoint, area.bottom() / m_pixelsPerPoint}},
                    theme().isDark ? onDarkPaper : nullptr);
    if (m_hovered) {
        QColor wash = theme().accent;
        wash.setAlpha(36);
        painter.fillRect(
            QTransform::fromScale(kUnitsPerPoint, kUnitsPerPoint).mapRect(m_hovered->rect), wash);
    }
}

void FigureView::hover(std::optional<QPoint> place) {
    const Drawing::Hint* const hint =
        place ? m_drawing.hintAt(QPointF(*place) / m_pixelsPerPoint) : nullptr;
    if (std::exchange(m_hovered, hint) != hint) {
        QToolTip::showText(m_canvas->mapToGlobal(place.value_or(QPoint())),
                           hint ? plainToolTip(hint->text) : QString(), m_canvas);
        m_canvas->update();
    }
}

} // namespace auricle
