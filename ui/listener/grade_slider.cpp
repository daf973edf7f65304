#include "ui/listener/grade_slider.h"

#include "ui/theme.h"
#include "ui/widgets.h"

#include <QMouseEvent>
#include <QPainter>

namespace auricle {
namespace {

constexpr int kReadoutHeightPx = 36;
constexpr double kHandleHalfHeightPx = 8;
constexpr double kTrackTopPx = kReadoutHeightPx + kHandleHalfHeightPx + 2;
constexpr double kTrackBottomMarginPx = kHandleHalfHeightPx + 4;

} // namespace

GradeSlider::GradeSlider(const Scale& scale, const QString& signalName)
    : GradeControl(signalName), m_scale(scale) {
    setAccessibleDescription(tr("not graded"));
    setMinimumSize(28, 200);
}

void GradeSlider::setGrade(std::optional<double> grade) {
    if (grade != m_grade) {
        m_grade = grade;
        setAccessibleDescription(grade ? toQString(m_scale.format(*grade)) : tr("not graded"));
        update();
    }
}

void GradeSlider::setActive(bool active) {
    if (active != m_active) {
        m_active = active;
        m_gripOffsetPx.reset();
        update();
    }
}

double GradeSlider::yOf(double grade) const {
    const double fromTop = (m_scale.top - grade) / (m_scale.top - m_scale.bottom);
    return kTrackTopPx + fromTop * (height() - kTrackTopPx - kTrackBottomMarginPx);
}

void GradeSlider::paintEvent(QPaintEvent* /*event*/) {
    const Theme& colours = theme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_active) {
        QColor wash = colours.accent;
        wash.setAlpha(24);
        painter.setPen(Qt::NoPen);
        painter.setBrush(wash);
        painter.drawRoundedRect(rect(), 10, 10);
    }
    paintReadout(painter);

    const double x = width() / 2.0;
    const auto strokeUpTo = [&](double grade, const QColor& colour) {
        painter.setPen(QPen(colour, 6, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QLineF(x, yOf(m_scale.bottom), x, yOf(grade)));
    };
    strokeUpTo(m_scale.top, m_active ? colours.outline : colours.line);
    if (m_grade) {
        strokeUpTo(*m_grade, m_active ? colours.accent : colours.faint);
        const double halfWidth = std::min(x - 3, 21.0);
        painter.setPen(QPen(m_active ? colours.accent : colours.muted, 1.5));
        painter.setBrush(m_active ? colours.accent : colours.surface);
        painter.drawRoundedRect(QRectF(x - halfWidth, yOf(*m_grade) - kHandleHalfHeightPx,
                                       2 * halfWidth, 2 * kHandleHalfHeightPx),
                                6, 6);
    }
}

void GradeSlider::paintReadout(QPainter& painter) const {
    const QRect area(0, 2, width(), kReadoutHeightPx - 2);
    const bool isNarrow = width() < 48;
    if (m_grade) {
        painter.setFont(uiFont(isNarrow ? 15 : 21, QFont::DemiBold));
        painter.setPen(m_active ? theme().accent : theme().text);
        painter.drawText(area, Qt::AlignCenter, toQString(m_scale.format(*m_grade)));
    } else {
        painter.setFont(uiFont(13));
        painter.setPen(theme().muted);
        painter.drawText(area, Qt::AlignCenter | Qt::TextWordWrap,
                         isNarrow ? "–" : tr("not graded"));
    }
}

void GradeSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        return;
    }
    if (!m_active) {
        emit activationRequested();
        return;
    }
    // The second click of a double click that only meant to play the signal must not grade it.
    const double y = event->position().y();
    const bool onHandle = m_grade && std::abs(y - yOf(*m_grade)) <= kHandleHalfHeightPx;
    if (y > kReadoutHeightPx && (onHandle || event->type() != QEvent::MouseButtonDblClick)) {
        m_gripOffsetPx = onHandle ? y - yOf(*m_grade) : 0;
        mouseMoveEvent(event);
    }
}

void GradeSlider::mouseMoveEvent(QMouseEvent* event) {
    if (m_gripOffsetPx) {
        const double fromTop = (event->position().y() - *m_gripOffsetPx - yOf(m_scale.top)) /
                               (yOf(m_scale.bottom) - yOf(m_scale.top));
        emit gradeChosen(m_scale.snap(m_scale.top - fromTop * (m_scale.top - m_scale.bottom)));
    }
}

void GradeSlider::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_gripOffsetPx.reset();
}

} // namespace auricle
