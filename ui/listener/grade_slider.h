#pragma once

#include "core/methods/method.h"
#include "ui/listener/grade_control.h"

namespace auricle {

/// A vertical scale that has no handle until it is given a grade, and moves only while active.
class GradeSlider : public GradeControl {
    Q_OBJECT

public:
    GradeSlider(const Scale& scale, const QString& signalName);

    void setGrade(std::optional<double> grade) override;
    void setActive(bool active) override;
    double yOf(double grade) const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void paintReadout(QPainter& painter) const;

    Scale m_scale;
    std::optional<double> m_grade;
    bool m_active = false;
    /// While dragging: how far from the handle's middle it was gripped.
    std::optional<double> m_gripOffsetPx;
};

} // namespace auricle
