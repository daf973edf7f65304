#pragma once

#include "core/methods/method.h"

#include <QWidget>

namespace auricle {

/// A vertical scale that has no handle until it is given a grade, and moves only while active.
class GradeSlider : public QWidget {
    Q_OBJECT

public:
    GradeSlider(const Scale& scale, const QString& signalName);

    void setGrade(std::optional<double> grade);
    void setActive(bool active);
    double yOf(double grade) const;

signals:
    void gradeChosen(double grade);
    /// A click on an inactive slider, which leaves its grade alone.
    void activationRequested();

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
