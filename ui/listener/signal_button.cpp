#include "ui/listener/signal_button.h"

#include "ui/theme.h"

#include <QPainter>

namespace auricle {

SignalButton::SignalButton(const QString& name) {
    rename(name);
    setFocusPolicy(Qt::NoFocus);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::PointingHandCursor);
    setFixedHeight(64);
    setMinimumWidth(28);
}

void SignalButton::rename(const QString& name) {
    setText(name);
    setAccessibleName(tr("Play %1").arg(name));
}

void SignalButton::setState(State state) {
    if (state != m_state) {
        m_state = state;
        setAccessibleDescription(state == State::Playing ? tr("Playing") : QString());
        update();
    }
}

void SignalButton::paintEvent(QPaintEvent* /*event*/) {
    const Theme& colours = theme();
    const bool isChosen = m_state == State::Playing || m_state == State::Paused;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);

    const QColor restingFill = underMouse() ? colours.accentWash : colours.surface;
    painter.setPen(isChosen ? colours.accent : colours.outline);
    painter.setBrush(isChosen ? colours.accent : restingFill);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 10, 10);

    painter.setPen(isChosen ? colours.onAccent : colours.text);
    painter.setFont(uiFont(width() < 44 ? 17 : 20, QFont::DemiBold));
    const bool isFlat = height() < maximumHeight();
    painter.drawText(isFlat ? rect() : QRect(0, 7, width(), 28), Qt::AlignCenter, text());
    paintMark(painter, isFlat ? QPointF(width() - 20, height() / 2.0) : QPointF(width() / 2.0, 46),
              isChosen ? colours.onAccent : colours.accent);
}

void SignalButton::paintMark(QPainter& painter, QPointF centre, const QColor& colour) const {
    painter.translate(centre);
    painter.setPen(QPen(colour, 3, Qt::SolidLine, Qt::RoundCap));
    const auto bar = [&](double x, double halfHeight) {
        painter.drawLine(QLineF(x, -halfHeight, x, halfHeight));
    };
    // The bars stand still: a level meter would show how the signals differ.
    if (m_state == State::Playing) {
        bar(-7.5, 2);
        bar(-2.5, 7);
        bar(2.5, 4.5);
        bar(7.5, 2);
    } else if (m_state == State::Paused) {
        bar(-3, 5);
        bar(3, 5);
    } else {
        painter.setPen(QPen(m_state == State::Heard ? theme().faint : colour, 1.5, Qt::SolidLine,
                            Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(m_state == State::Heard ? QBrush() : QBrush(colour));
        painter.drawPolygon(QPolygonF({{-4, -5.5}, {5.5, 0}, {-4, 5.5}}));
    }
}

} // namespace auricle
