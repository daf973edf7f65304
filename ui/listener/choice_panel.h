#pragma once

#include "ui/listener/signal_panel.h"

#include <vector>

class QPushButton;

namespace auricle {

/// Two signals, of which one is chosen: as the match of X, or as the better.
class ChoicePanel : public SignalPanel {
    Q_OBJECT

public:
    explicit ChoicePanel(const TrialScreen& screen);

private:
    void showAnswer(const Answer& answer, std::optional<int> chosenSignal) override;
    QPushButton* addChoice(const QString& text, double gradeOfFirst);

    std::vector<std::pair<QPushButton*, double>> m_choices;
};

} // namespace auricle
