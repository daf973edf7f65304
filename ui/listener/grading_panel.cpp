#include "ui/listener/grading_panel.h"

#include "ui/listener/category_buttons.h"
#include "ui/listener/grade_slider.h"
#include "ui/listener/signal_button.h"
#include "ui/listener/wording.h"
#include "ui/theme.h"
#include "ui/widgets.h"

#include <QGridLayout>
#include <QPainter>
#include <algorithm>

namespace auricle {
namespace {

constexpr int kScaleNumbersPx = 52;
/// More columns than this are too narrow for words, which then stand in the margin.
constexpr int kMostLabelledColumns = 6;

QFont scaleLabelFont() {
    return uiFont(18, QFont::Medium);
}

int intervalsOf(const LabelledScale& grading) {
    if (!grading.labels.empty()) {
        return static_cast<int>(grading.labels.size()) - (grading.namesPoints ? 1 : 0);
    }
    const double range = grading.scale.top - grading.scale.bottom;
    return range <= 10 ? std::max(qRound(range), 1) : 10;
}

} // namespace

GradingPanel::GradingPanel(const TrialScreen& screen, int hiddenCount)
    : SignalPanel(screen),
      m_firstGraded(screen.playsInTurn() ? hiddenCount : 1),
      m_areControlsLabelled(screen.hasCategories() && hiddenCount <= kMostLabelledColumns) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(16, 10, 16, 14);
    grid->setHorizontalSpacing(hiddenCount > 16 ? 3 : 8);
    grid->setVerticalSpacing(screen.hasCategories() ? 20 : 6);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(hiddenCount + 3, 1);
    grid->setColumnMinimumWidth(1, m_areControlsLabelled ? 0 : marginWidthPx());
    grid->setColumnMinimumWidth(2, 16);
    if (const int ungraded = m_firstGraded - 1; ungraded >= screen.firstSignal()) {
        SignalButton* const button = addButton(ungraded);
        if (Wording::hasLetter(screen, ungraded)) {
            button->rename(tr("%1 (reference)").arg(button->text()));
        }
        button->setFixedWidth(m_areControlsLabelled ? 140 : marginWidthPx());
        grid->addWidget(button, 1, 1);
    }
    const int sliderWidthPx = screen.letters.empty() ? 120 : 180;
    for (int signal = m_firstGraded; signal <= hiddenCount; ++signal) {
        SignalButton* const button = addButton(signal);
        GradeControl* const control = m_controls.emplace_back(makeControl(button->text()));
        connect(control, &GradeControl::gradeChosen, this, &SignalPanel::gradeChosen);
        connect(control, &GradeControl::activationRequested, this, [this, signal] {
            if (!task().playsInTurn()) {
                emit signalChosen(signal);
            }
        });
        for (QWidget* widget : std::initializer_list<QWidget*>{control, button}) {
            widget->setMaximumWidth(m_areControlsLabelled ? 220 : sliderWidthPx);
            widget->setSizePolicy(QSizePolicy::Expanding, widget->sizePolicy().verticalPolicy());
        }
        grid->addWidget(control, 0, signal + 2);
        grid->addWidget(button, 1, signal + 2);
        grid->setColumnStretch(signal + 2, 1000);
    }
}

GradeControl* GradingPanel::makeControl(const QString& signalName) const {
    if (!task().hasCategories()) {
        return new GradeSlider(task().grading.scale, signalName);
    }
    return new CategoryButtons(task().grading, signalName,
                               m_areControlsLabelled ? CategoryButtons::Face::Label
                                                     : CategoryButtons::Face::Number);
}

int GradingPanel::marginWidthPx() const {
    int widest = 0;
    for (const std::string& label : task().grading.labels) {
        widest =
            std::max(widest, QFontMetrics(scaleLabelFont()).horizontalAdvance(toQString(label)));
    }
    return std::clamp(widest + kScaleNumbersPx - 16, 140, 320);
}

void GradingPanel::showAnswer(const Answer& answer, std::optional<int> chosenSignal) {
    for (int signal = m_firstGraded; GradeControl * control : m_controls) {
        const SignalAnswer& own = answer.hidden[signal - 1];
        control->setGrade(own.grade);
        control->setActive(task().playsInTurn() ? own.wasHeard() : signal == chosenSignal);
        ++signal;
    }
}

void GradingPanel::paintEvent(QPaintEvent* /*event*/) {
    if (m_areControlsLabelled) {
        return;
    }
    const LabelledScale& grading = task().grading;
    const Scale& scale = grading.scale;
    const auto yOf = [this](double grade) {
        return m_controls.front()->y() + qRound(m_controls.front()->yOf(grade));
    };
    const int linesLeft = m_controls.front()->x() - 8;
    QPainter painter(this);
    painter.setFont(uiFont(14));
    for (int line = 0; !task().hasCategories() && line <= intervalsOf(grading); ++line) {
        const double grade = scale.top - line * (scale.top - scale.bottom) / intervalsOf(grading);
        painter.setPen(theme().line);
        painter.drawLine(linesLeft, yOf(grade), m_controls.back()->geometry().right(), yOf(grade));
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
