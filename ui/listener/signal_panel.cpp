#include "ui/listener/signal_panel.h"

#include "ui/listener/choice_panel.h"
#include "ui/listener/grading_panel.h"
#include "ui/listener/hearing_panel.h"
#include "ui/listener/order_panel.h"
#include "ui/listener/signal_button.h"
#include "ui/listener/vote_panel.h"
#include "ui/listener/wording.h"

namespace auricle {

SignalButton* SignalPanel::addButton(int signal) {
    auto* button = new SignalButton(Wording::signalName(m_screen, signal));
    // On the press, not the release: the switch should not wait for the finger.
    connect(button, &SignalButton::pressed, this, [this, signal] { emit signalChosen(signal); });
    return m_buttons[signal] = button;
}

void SignalPanel::showState(const Answer& answer, std::optional<int> chosenSignal, bool playing) {
    using State = SignalButton::State;
    for (const auto& [signal, button] : m_buttons) {
        const bool wasHeard = signal == 0 ? answer.referenceListened > Seconds::zero()
                                          : answer.hidden[signal - 1].wasHeard();
        const State resting = wasHeard ? State::Heard : State::Unheard;
        const State chosen = playing ? State::Playing : State::Paused;
        button->setState(signal == chosenSignal ? chosen : resting);
    }
    showAnswer(answer, chosenSignal);
}

SignalPanel* makeSignalPanel(const TrialScreen& screen, int hiddenCount) {
    switch (screen.answer) {
    case AnswerKind::None:
        return new HearingPanel(screen, hiddenCount);
    case AnswerKind::Match:
    case AnswerKind::Preference:
        return new ChoicePanel(screen);
    case AnswerKind::Order:
        return new OrderPanel(screen, hiddenCount);
    case AnswerKind::Vote:
        if (screen.hasCategories()) {
            return new VotePanel(screen, hiddenCount);
        }
        break;
    case AnswerKind::Grades:
    case AnswerKind::Comparison:
        break;
    }
    return new GradingPanel(screen, hiddenCount);
}

} // namespace auricle
