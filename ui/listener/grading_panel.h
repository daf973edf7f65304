#pragma once

#include "ui/listener/signal_panel.h"

#include <vector>

namespace auricle {

class GradeControl;

/// A slider or a column of categories for each graded signal, beside the scale's labels.
class GradingPanel : public SignalPanel {
    Q_OBJECT

public:
    GradingPanel(const TrialScreen& screen, int hiddenCount);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void showAnswer(const Answer& answer, std::optional<int> chosenSignal) override;
    GradeControl* makeControl(const QString& signalName) const;
    int marginWidthPx() const;

    int m_firstGraded;
    bool m_areControlsLabelled;
    std::vector<GradeControl*> m_controls;
};

} // namespace auricle
