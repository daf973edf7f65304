#pragma once

#include "core/dsp/waveform.h"

#include <QWidget>

#include <optional>

namespace auricle {

/// The open reference's outline with the playhead. A click seeks and a drag marks a loop.
class WaveformView : public QWidget {
    Q_OBJECT

public:
    WaveformView();

    void setWaveform(Waveform waveform);
    void allowLooping(bool allowed);
    void setPlayhead(Frames position);
    void setLoop(std::optional<FrameRange> loop);

signals:
    void seekRequested(Frames frame);
    /// As dragged; it may be shorter than a loop can be.
    void loopDragged(FrameRange range);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    int xOf(Frames frame) const;
    Frames frameAt(int x) const;
    void paintBars(QPainter& painter, const QRect& area, std::optional<FrameRange> loop) const;

    Waveform m_waveform;
    bool m_allowsLooping = true;
    Frames m_playhead;
    std::optional<FrameRange> m_loop;
    std::optional<int> m_pressX;
    std::optional<FrameRange> m_dragged;
};

} // namespace auricle
