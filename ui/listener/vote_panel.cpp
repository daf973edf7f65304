#include "ui/listener/vote_panel.h"

#include "ui/layouts.h"
#include "ui/listener/category_buttons.h"
#include "ui/listener/signal_button.h"
#include "ui/listener/wording.h"

#include <QBoxLayout>

namespace auricle {

VotePanel::VotePanel(const TrialScreen& screen, int hiddenCount)
    : SignalPanel(screen),
      m_categories(new CategoryButtons(screen.grading, Wording::signalName(screen, hiddenCount),
                                       CategoryButtons::Face::KeyAndLabel)) {
    QVBoxLayout* const turns = makeColumn({kSpace}, 16);
    for (int signal = screen.firstSignal(); signal <= hiddenCount; ++signal) {
        SignalButton* const button = addButton(signal);
        button->setFixedWidth(200);
        turns->addWidget(button);
    }
    turns->addStretch(1);
    m_categories->setFixedWidth(440);
    connect(m_categories, &GradeControl::gradeChosen, this, &SignalPanel::gradeChosen);
    setLayout(makeRow({kSpace, turns, m_categories, kSpace}, 64));
    layout()->setContentsMargins(16, 16, 16, 16);
}

void VotePanel::showAnswer(const Answer& answer, std::optional<int> /*chosenSignal*/) {
    m_categories->setGrade(answer.hidden.back().grade);
    m_categories->setActive(answer.hidden.back().wasHeard());
}

} // namespace auricle
