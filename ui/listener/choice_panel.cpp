#include "ui/listener/choice_panel.h"

#include "ui/layouts.h"
#include "ui/listener/signal_button.h"
#include "ui/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace auricle {

ChoicePanel::ChoicePanel(const TrialScreen& screen) : SignalPanel(screen) {
    constexpr int kWidthPx = 220;
    const bool isMatch = screen.answer == AnswerKind::Match;
    const Scale& scale = screen.grading.scale;
    const auto sized = [](auto* button) {
        button->setFixedWidth(kWidthPx);
        return button;
    };
    QVBoxLayout* const column = makeColumn({kSpace}, 32);
    if (isMatch) {
        column->addWidget(makeCentredLabel("heading", tr("Is X the same as A, or as B?")));
    }
    if (screen.firstSignal() == 0) {
        column->addLayout(makeRow({kSpace, sized(addButton(0)), kSpace}));
    }
    QHBoxLayout* const candidates = makeRow({kSpace}, 32);
    for (int signal = 1; signal <= 2; ++signal) {
        SignalButton* const button = sized(addButton(signal));
        candidates->addLayout(makeColumn(
            {button, addChoice((isMatch ? tr("X is %1") : tr("I choose %1")).arg(button->text()),
                               signal == 1 ? scale.top : scale.bottom)},
            16));
    }
    candidates->addStretch(1);
    column->addLayout(candidates);
    if (!isMatch && screen.allowsTies) {
        column->addLayout(
            makeRow({kSpace, sized(addChoice(tr("No preference"), scale.middle())), kSpace}));
    }
    column->addStretch(1);
    setLayout(column);
}

QPushButton* ChoicePanel::addChoice(const QString& text, double gradeOfFirst) {
    QPushButton* const choice =
        m_choices.emplace_back(makeButton("choice", text), gradeOfFirst).first;
    choice->setCheckable(true);
    choice->setFocusPolicy(Qt::NoFocus);
    connect(choice, &QPushButton::clicked, this,
            [this, gradeOfFirst] { emit signalGraded(1, gradeOfFirst); });
    return choice;
}

void ChoicePanel::showAnswer(const Answer& answer, std::optional<int> /*chosenSignal*/) {
    for (const auto& [choice, gradeOfFirst] : m_choices) {
        choice->setChecked(answer.hidden.front().grade == gradeOfFirst);
    }
}

} // namespace auricle
