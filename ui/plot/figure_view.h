#pragma once

#include "ui/plot/drawing.h"

#include <QScrollArea>

namespace auricle {

/// Shows a drawing as wide as there is room for, in the window's palette, with values on hover.
class FigureView : public QScrollArea {
public:
    /// The width to lay drawings out for, at which their text comes out near the window's own size.
    static constexpr double kWidthPt = 440;

    explicit FigureView(const QString& accessibleName);

    void setDrawing(Drawing drawing);
    const Drawing& drawing() const { return m_drawing; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fitCanvas();
    void paintCanvas(const QRect& area);
    void hover(std::optional<QPoint> place);

    Drawing m_drawing;
    QWidget* m_canvas;
    double m_pixelsPerPoint = 1;
    const Drawing::Hint* m_hovered = nullptr;
};

} // namespace auricle
