#pragma once

#include "core/experiment/trial.h"

#include <QWidget>

#include <map>
#include <vector>

class QGridLayout;
class QPushButton;

namespace auricle {

class GradeSlider;
class SignalButton;

/// One trial's signals: a button for each and, unless it is only to be heard, the means to judge
/// them. Signal 0 is the open one, if there is one.
class SignalPanel : public QWidget {
    Q_OBJECT

public:
    SignalPanel(TrialScreen screen, int hiddenCount);

    void showState(const Answer& answer, std::optional<int> chosenSignal, bool playing);

signals:
    void signalChosen(int signal);
    void gradeChosen(double grade);
    /// ABX: the listener takes X for this one.
    void matchChosen(int signal);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    SignalButton* addButton(int signal, const QString& name);
    void layOutForHearing(int hiddenCount);
    void layOutForMatching();
    void layOutForGrading(int hiddenCount);
    int marginWidthPx() const;

    TrialScreen m_screen;
    std::map<int, SignalButton*> m_buttons;
    std::vector<GradeSlider*> m_sliders;
    std::vector<QPushButton*> m_matches;
};

} // namespace auricle
