#include "ui/listener/signal_panel.h"

#include "ui/listener/grade_slider.h"
#include "ui/listener/signal_button.h"
#include "ui/listener/wording.h"
#include "ui/theme.h"
#include "ui/widgets.h"

#include <QGridLayout>
#include <QLabel>
#include <QPainter>

namespace auricle {

SignalPanel::SignalPanel(Method method, Stage stage, int hiddenCount) : m_method(method) {
    if (stage == Stage::Familiarisation) {
        layOutForHearing(hiddenCount);
    } else {
        layOutForGrading(hiddenCount);
    }
}

SignalButton* SignalPanel::addButton(const QString& name) {
    auto* button = new SignalButton(name);
    const auto signal = static_cast<int>(m_buttons.size());
    // On the press, not the release: the switch should not wait for the finger.
    connect(button, &SignalButton::pressed, this, [this, signal] { emit signalChosen(signal); });
    m_buttons.push_back(button);
    return button;
}

void SignalPanel::layOutForHearing(int hiddenCount) {
    constexpr int kPerRow = 9;
    auto* grid = new QGridLayout;
    grid->setSpacing(12);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(kPerRow + 3, 1);
    grid->setColumnMinimumWidth(2, 12);
    for (int signal = 0; signal <= hiddenCount; ++signal) {
        SignalButton* const button = addButton(Wording::signalName(Method::Mushra, signal));
        button->setFixedWidth(signal == 0 ? 160 : 76);
        grid->addWidget(button, std::max(signal - 1, 0) / kPerRow,
                        signal == 0 ? 1 : 3 + (signal - 1) % kPerRow);
    }
    QLabel* const heading = makeLabel("heading", tr("Get to know this excerpt"));
    QLabel* const advice = makeLabel(
        "body", tr("Play the reference and each version of it, and learn how they differ.\n"
                   "This is also the time to set a comfortable level."));
    auto* column = new QVBoxLayout(this);
    column->setSpacing(12);
    column->addStretch();
    for (QLabel* label : {heading, advice}) {
        label->setAlignment(Qt::AlignCenter);
        column->addWidget(label);
    }
    column->addSpacing(24);
    column->addLayout(grid);
    column->addStretch();
}

void SignalPanel::layOutForGrading(int hiddenCount) {
    const bool isTriple = m_method == Method::Bs1116;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(16, 10, 16, 14);
    grid->setHorizontalSpacing(hiddenCount > 16 ? 3 : 8);
    grid->setVerticalSpacing(6);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(hiddenCount + 3, 1);
    grid->setColumnMinimumWidth(2, 16);

    SignalButton* const reference =
        addButton(isTriple ? tr("A (reference)") : Wording::signalName(m_method, 0));
    reference->setFixedWidth(isTriple ? 300 : 140);
    grid->addWidget(reference, 1, 1);

    for (int signal = 1; signal <= hiddenCount; ++signal) {
        const QString name = Wording::signalName(m_method, signal);
        auto* slider = new GradeSlider(scaleOf(m_method), name);
        connect(slider, &GradeSlider::gradeChosen, this, &SignalPanel::gradeChosen);
        connect(slider, &GradeSlider::activationRequested, this,
                [this, signal] { emit signalChosen(signal); });
        m_sliders.push_back(slider);
        SignalButton* const button = addButton(name);
        for (QWidget* widget : std::initializer_list<QWidget*>{slider, button}) {
            widget->setMaximumWidth(isTriple ? 180 : 120);
            widget->setSizePolicy(QSizePolicy::Expanding, widget->sizePolicy().verticalPolicy());
        }
        grid->addWidget(slider, 0, signal + 2);
        grid->addWidget(button, 1, signal + 2);
        grid->setColumnStretch(signal + 2, 1000);
    }
}

void SignalPanel::showState(const Answer& answer, std::optional<int> chosenSignal, bool playing) {
    using State = SignalButton::State;
    for (int signal = 0; signal < std::ssize(m_buttons); ++signal) {
        const bool wasHeard = signal == 0 ? answer.referenceListened > Seconds::zero()
                                          : answer.hidden[signal - 1].wasHeard();
        const State resting = wasHeard ? State::Heard : State::Unheard;
        const State chosen = playing ? State::Playing : State::Paused;
        m_buttons[signal]->setState(signal == chosenSignal ? chosen : resting);
    }
    for (int index = 0; index < std::ssize(m_sliders); ++index) {
        m_sliders[index]->setGrade(answer.hidden[index].grade);
        m_sliders[index]->setActive(index + 1 == chosenSignal);
    }
}

void SignalPanel::paintEvent(QPaintEvent* /*event*/) {
    if (m_sliders.empty()) {
        return;
    }
    // BS.1116 names five points of its scale; MUSHRA names the five bands between six.
    const bool namesPoints = m_method == Method::Bs1116;
    const QStringList labels = Wording::scaleLabels(m_method);
    const Scale scale = scaleOf(m_method);
    const int intervals = static_cast<int>(labels.size()) - (namesPoints ? 1 : 0);
    const auto yAt = [&](double line) {
        const double grade = scale.top - line * (scale.top - scale.bottom) / intervals;
        return m_sliders.front()->y() + qRound(m_sliders.front()->yOf(grade));
    };
    const QRect margin = m_buttons.front()->geometry();
    const int linesLeft = m_sliders.front()->x() - 8;

    QPainter painter(this);
    for (int line = 0; line <= intervals; ++line) {
        painter.setPen(theme().line);
        painter.drawLine(linesLeft, yAt(line), m_sliders.back()->geometry().right(), yAt(line));
        painter.setPen(theme().muted);
        painter.setFont(uiFont(14));
        painter.drawText(
            QRect(linesLeft - 48, yAt(line) - 12, 40, 24), Qt::AlignRight | Qt::AlignVCenter,
            Wording::grade(scale, scale.top - line * (scale.top - scale.bottom) / intervals));
    }
    painter.setPen(theme().text);
    painter.setFont(uiFont(18, QFont::Medium));
    for (int index = 0; index < labels.size(); ++index) {
        const int y = yAt(namesPoints ? index : index + 0.5);
        painter.drawText(QRect(margin.left() - 12, y - 16, linesLeft - 36 - margin.left(), 32),
                         Qt::AlignRight | Qt::AlignVCenter, labels[index]);
    }
}

} // namespace auricle
