#include "ui/listener/signal_panel.h"

#include "ui/layouts.h"
#include "ui/listener/grade_slider.h"
#include "ui/listener/signal_button.h"
#include "ui/listener/wording.h"
#include "ui/theme.h"
#include "ui/widgets.h"

#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace auricle {
namespace {

constexpr int kScaleNumbersPx = 52;

QFont scaleLabelFont() {
    return uiFont(18, QFont::Medium);
}

QLabel* makeCentredLabel(const char* role, const QString& text) {
    QLabel* const label = makeLabel(role, text);
    label->setAlignment(Qt::AlignCenter);
    return label;
}

int intervalsOf(const LabelledScale& grading) {
    if (!grading.labels.empty()) {
        return static_cast<int>(grading.labels.size()) - (grading.namesPoints ? 1 : 0);
    }
    const double range = grading.scale.top - grading.scale.bottom;
    return range <= 10 ? std::max(qRound(range), 1) : 10;
}

} // namespace

SignalPanel::SignalPanel(TrialScreen screen, int hiddenCount) : m_screen(std::move(screen)) {
    switch (m_screen.answer) {
    case AnswerKind::None:
        layOutForHearing(hiddenCount);
        break;
    case AnswerKind::Match:
        layOutForMatching();
        break;
    case AnswerKind::Grades:
    case AnswerKind::Comparison:
        layOutForGrading(hiddenCount);
        break;
    }
}

SignalButton* SignalPanel::addButton(int signal, const QString& name) {
    auto* button = new SignalButton(name);
    // On the press, not the release: the switch should not wait for the finger.
    connect(button, &SignalButton::pressed, this, [this, signal] { emit signalChosen(signal); });
    return m_buttons[signal] = button;
}

void SignalPanel::layOutForHearing(int hiddenCount) {
    constexpr int kPerRow = 9;
    auto* grid = new QGridLayout;
    grid->setSpacing(12);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(kPerRow + 3, 1);
    grid->setColumnMinimumWidth(2, 12);
    for (int signal = m_screen.firstSignal(); signal <= hiddenCount; ++signal) {
        SignalButton* const button = addButton(signal, Wording::signalName(m_screen, signal));
        button->setFixedWidth(signal == 0 ? 160 : 76);
        grid->addWidget(button, std::max(signal - 1, 0) / kPerRow,
                        signal == 0 ? 1 : 3 + (signal - 1) % kPerRow);
    }
    const QString advice =
        m_buttons.contains(0)
            ? tr("Play the reference and each version of it, and learn how they differ.")
            : tr("Play each version, and learn how they differ.");
    setLayout(makeColumn(
        {kSpace,
         makeColumn({makeCentredLabel("heading", tr("Get to know this excerpt")),
                     makeCentredLabel(
                         "body",
                         advice + '\n' + tr("This is also the time to set a comfortable level."))}),
         grid, kSpace},
        36));
}

void SignalPanel::layOutForMatching() {
    constexpr int kWidthPx = 220;
    QHBoxLayout* const candidates = makeRow({kSpace}, 32);
    for (int signal = 0; signal <= 2; ++signal) {
        addButton(signal, Wording::signalName(m_screen, signal))->setFixedWidth(kWidthPx);
    }
    for (int signal = 1; signal <= 2; ++signal) {
        QPushButton* const match = m_matches.emplace_back(
            makeButton("choice", tr("X is %1").arg(m_buttons[signal]->text())));
        match->setCheckable(true);
        match->setFocusPolicy(Qt::NoFocus);
        connect(match, &QPushButton::clicked, this, [this, signal] { emit matchChosen(signal); });
        candidates->addLayout(makeColumn({m_buttons[signal], match}, 16));
    }
    candidates->addStretch(1);
    setLayout(makeColumn({kSpace, makeCentredLabel("heading", tr("Is X the same as A, or as B?")),
                          makeRow({kSpace, m_buttons[0], kSpace}), candidates, kSpace},
                         32));
}

int SignalPanel::marginWidthPx() const {
    int widest = 0;
    for (const std::string& label : m_screen.grading.labels) {
        widest =
            std::max(widest, QFontMetrics(scaleLabelFont()).horizontalAdvance(toQString(label)));
    }
    return std::clamp(widest + kScaleNumbersPx - 16, 140, 320);
}

void SignalPanel::layOutForGrading(int hiddenCount) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(16, 10, 16, 14);
    grid->setHorizontalSpacing(hiddenCount > 16 ? 3 : 8);
    grid->setVerticalSpacing(6);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(hiddenCount + 3, 1);
    grid->setColumnMinimumWidth(1, marginWidthPx());
    grid->setColumnMinimumWidth(2, 16);
    if (m_screen.firstSignal() == 0) {
        SignalButton* const reference =
            addButton(0, (m_screen.letters.empty() ? "%1" : tr("%1 (reference)"))
                             .arg(Wording::signalName(m_screen, 0)));
        reference->setFixedWidth(marginWidthPx());
        grid->addWidget(reference, 1, 1);
    }
    for (int signal = 1; signal <= hiddenCount; ++signal) {
        const QString name = Wording::signalName(m_screen, signal);
        auto* slider = new GradeSlider(m_screen.grading.scale, name);
        connect(slider, &GradeSlider::gradeChosen, this, &SignalPanel::gradeChosen);
        connect(slider, &GradeSlider::activationRequested, this,
                [this, signal] { emit signalChosen(signal); });
        m_sliders.push_back(slider);
        SignalButton* const button = addButton(signal, name);
        for (QWidget* widget : std::initializer_list<QWidget*>{slider, button}) {
            widget->setMaximumWidth(m_screen.letters.empty() ? 120 : 180);
            widget->setSizePolicy(QSizePolicy::Expanding, widget->sizePolicy().verticalPolicy());
        }
        grid->addWidget(slider, 0, signal + 2);
        grid->addWidget(button, 1, signal + 2);
        grid->setColumnStretch(signal + 2, 1000);
    }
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
    for (int index = 0; index < std::ssize(m_sliders); ++index) {
        m_sliders[index]->setGrade(answer.hidden[index].grade);
        m_sliders[index]->setActive(index + 1 == chosenSignal);
    }
    for (std::size_t index = 0; index < m_matches.size(); ++index) {
        m_matches[index]->setChecked(answer.hidden[index].grade == 1);
    }
}

void SignalPanel::paintEvent(QPaintEvent* /*event*/) {
    if (m_sliders.empty()) {
        return;
    }
    const LabelledScale& grading = m_screen.grading;
    const Scale& scale = grading.scale;
    const auto yOf = [this](double grade) {
        return m_sliders.front()->y() + qRound(m_sliders.front()->yOf(grade));
    };
    const int linesLeft = m_sliders.front()->x() - 8;
    QPainter painter(this);
    painter.setFont(uiFont(14));
    for (int line = 0; line <= intervalsOf(grading); ++line) {
        const double grade = scale.top - line * (scale.top - scale.bottom) / intervalsOf(grading);
        painter.setPen(theme().line);
        painter.drawLine(linesLeft, yOf(grade), m_sliders.back()->geometry().right(), yOf(grade));
        painter.setPen(theme().muted);
        painter.drawText(QRect(linesLeft - 48, yOf(grade) - 12, 40, 24),
                         Qt::AlignRight | Qt::AlignVCenter, toQString(scale.format(grade)));
    }
    painter.setPen(theme().text);
    painter.setFont(scaleLabelFont());
    const int labelsWidth = marginWidthPx() - 16;
    for (std::size_t index = 0; index < grading.labels.size(); ++index) {
        painter.drawText(QRect(linesLeft - kScaleNumbersPx - labelsWidth,
                               yOf(grading.valueOfLabel(index)) - 36, labelsWidth, 72),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextWordWrap,
                         toQString(grading.labels[index]));
    }
}

} // namespace auricle
