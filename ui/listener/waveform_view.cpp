#include "ui/listener/waveform_view.h"

#include "ui/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace auricle {

WaveformView::WaveformView() {
    setAccessibleName(tr("Waveform of the excerpt"));
    setCursor(Qt::IBeamCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFixedHeight(72);
}

void WaveformView::setWaveform(Waveform waveform) {
    m_waveform = std::move(waveform);
    m_playhead = {};
    m_pressX.reset();
    m_dragged.reset();
    update();
}

void WaveformView::allowLooping(bool allowed) {
    m_allowsLooping = allowed;
    setAccessibleDescription(allowed ? tr("Click to jump, drag to loop") : tr("Click to jump"));
}

void WaveformView::setPlayhead(Frames position) {
    // Repainting only around the playhead keeps the event loop free for the next key.
    for (const Frames frame : {m_playhead, position}) {
        if (xOf(position) != xOf(m_playhead)) {
            update(xOf(frame) - 2, 0, 5, height());
        }
    }
    m_playhead = position;
}

void WaveformView::setLoop(std::optional<FrameRange> loop) {
    if (loop != m_loop) {
        m_loop = loop;
        update();
    }
}

int WaveformView::xOf(Frames frame) const {
    return static_cast<int>(frame.value() * (width() - 2) /
                            std::max(m_waveform.frames, Frames(1)).value());
}

Frames WaveformView::frameAt(int x) const {
    return std::clamp(Frames(x * m_waveform.frames.value() / std::max(width() - 2, 1)), Frames(),
                      m_waveform.frames);
}

void WaveformView::paintEvent(QPaintEvent* event) {
    if (m_waveform.peaks.empty()) {
        return;
    }
    QPainter painter(this);
    const std::optional<FrameRange> loop = m_dragged ? m_dragged : m_loop;
    if (loop) {
        const QRect area(xOf(loop->begin), 0, xOf(loop->end) - xOf(loop->begin) + 2, height());
        painter.fillRect(area, theme().accentWash);
        painter.fillRect(area.left(), 0, area.width(), 2, theme().accent);
        painter.fillRect(area.left(), height() - 2, area.width(), 2, theme().accent);
    }
    paintBars(painter, event->rect(), loop);
    painter.fillRect(xOf(m_playhead), 0, 2, height(), theme().text);
}

void WaveformView::paintBars(QPainter& painter, const QRect& area,
                             std::optional<FrameRange> loop) const {
    constexpr int kPitchPx = 3;
    const auto peakAt = [&](int x) {
        const auto count = std::ssize(m_waveform.peaks);
        return m_waveform.peaks.begin() + std::min(x * count / width(), count - 1);
    };
    for (int x = area.left() / kPitchPx * kPitchPx; x <= area.right(); x += kPitchPx) {
        const double peak = *std::max_element(peakAt(x), peakAt(x + kPitchPx) + 1);
        const int half = std::max(qRound(peak * (height() / 2.0 - 5)), 1);
        painter.fillRect(x, height() / 2 - half, kPitchPx - 1, 2 * half,
                         loop && loop->contains(frameAt(x)) ? theme().accent : theme().faint);
    }
}

void WaveformView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        m_pressX = event->pos().x();
    }
}

void WaveformView::mouseMoveEvent(QMouseEvent* event) {
    const int x = event->pos().x();
    if (m_allowsLooping && m_pressX &&
        (m_dragged || std::abs(x - *m_pressX) >= QApplication::startDragDistance())) {
        m_dragged = FrameRange{frameAt(std::min(x, *m_pressX)), frameAt(std::max(x, *m_pressX))};
        update();
    }
}

void WaveformView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    const std::optional<int> pressX = std::exchange(m_pressX, std::nullopt);
    if (const auto dragged = std::exchange(m_dragged, std::nullopt)) {
        emit loopDragged(*dragged);
        update();
    } else if (pressX) {
        emit seekRequested(frameAt(*pressX));
    }
}

} // namespace auricle
