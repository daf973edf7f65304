#pragma once

#include "core/experiment/trial.h"

#include <QWidget>

class QHBoxLayout;

namespace auricle {

class GradeSlider;
class SignalButton;

/// One trial's signals: a button for each and, unless it is only to be heard, sliders on a
/// labelled scale. Signal 0 is the open reference.
class SignalPanel : public QWidget {
    Q_OBJECT

public:
    SignalPanel(Method method, Stage stage, int hiddenCount);

    void showState(const Answer& answer, std::optional<int> chosenSignal, bool playing);

signals:
    void signalChosen(int signal);
    void gradeChosen(double grade);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    SignalButton* addButton(const QString& name);
    void layOutForHearing(int hiddenCount);
    void layOutForGrading(int hiddenCount);

    Method m_method;
    std::vector<SignalButton*> m_buttons;
    std::vector<GradeSlider*> m_sliders;
};

} // namespace auricle
