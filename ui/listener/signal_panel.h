#pragma once

#include "core/experiment/answer.h"
#include "core/experiment/trial_screen.h"

#include <QWidget>
#include <map>
#include <optional>

namespace auricle {

class SignalButton;

/// One trial's signals: a button for each and, in what derives from this, the means to judge them.
/// Signal 0 is the open one, if there is one.
class SignalPanel : public QWidget {
    Q_OBJECT

public:
    void showState(const Answer& answer, std::optional<int> chosenSignal, bool playing);

signals:
    void signalChosen(int signal);
    /// For the signal that is being judged.
    void gradeChosen(double grade);
    void signalGraded(int signal, double grade);

protected:
    explicit SignalPanel(TrialScreen screen) : m_screen(std::move(screen)) {}

    const TrialScreen& task() const { return m_screen; }
    SignalButton* addButton(int signal);
    virtual void showAnswer(const Answer& answer, std::optional<int> chosenSignal) = 0;

private:
    TrialScreen m_screen;
    std::map<int, SignalButton*> m_buttons;
};

/// The one for the screen's kind of answer.
SignalPanel* makeSignalPanel(const TrialScreen& screen, int hiddenCount);

} // namespace auricle
