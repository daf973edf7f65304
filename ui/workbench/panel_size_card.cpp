#include "ui/workbench/panel_size_card.h"

#include "core/report/power_text.h"
#include "ui/layouts.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/page_parts.h"

#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QMenu>

namespace auricle {

PanelSizeCard::PanelSizeCard()
    : m_difference(makeNumber(tr("Difference to find"), {0.01, 999}, 5, {}, 2)),
      m_advice(makeLabel("plain")),
      m_basis(makeLabel("caption")) {
    auto* menu = new QMenu(this);
    menu->addAction(tr("From this study's grades and pilot runs"), this,
                    [this] { emit pilotRequested({}); });
    menu->addAction(tr("From another study or a table…"), this, [this] {
        if (const auto source = chooseFile(*this, tr("Choose a pilot"), FileKind::Pilot)) {
            emit pilotRequested(*source);
        }
    });
    menu->addAction(tr("State them…"), this, &PanelSizeCard::askForSpreads);
    m_spreadsMenu = makeMenuButton(tr("Spreads"), menu);
    m_advice->setObjectName("panel-advice");
    setLayout(
        makeColumn({makeRow({makeLine("section", tr("Panel size")), kSpace, m_spreadsMenu}),
                    makeRow({makeLine("muted", tr("Difference to find")), kSpace, m_difference}),
                    m_advice, m_basis},
                   4));
    connect(m_difference, &QDoubleSpinBox::valueChanged, this, &PanelSizeCard::advise);
}

void PanelSizeCard::present(const StudyPart* part) {
    m_items = part != nullptr ? part->testItems().size() : 0;
    if (part != nullptr && m_items > 0) {
        const PartSettings& settings = part->settings;
        const std::size_t distinct = std::max<std::size_t>(part->distinctTrials(), 1);
        const std::size_t share = settings.shareOf(distinct, m_items);
        m_coverage = static_cast<double>(share) / static_cast<double>(distinct);
        m_trialsOfCondition = m_items * share / distinct * settings.repeats;
        const bool isAnotherMethod = std::exchange(m_method, settings.method) != settings.method;
        if (std::exchange(m_scale, settings.scale()) != settings.scale() || isAnotherMethod) {
            const double span = m_scale.top - m_scale.bottom;
            const bool hasGrades = settings.method->analysis.scoresAreGrades;
            const QSignalBlocker presenting(m_difference);
            m_difference->setRange(hasGrades ? span / 200 : 0.55, hasGrades ? span : 1);
            m_difference->setSingleStep(hasGrades ? span / 100 : 0.05);
            m_difference->setValue(hasGrades ? span / 10 : 0.7);
            m_spreadsMenu->setVisible(hasGrades);
            // About those of the two real panels that the tests read.
            m_figures = {.spreads = Spreads{0.07 * span, 0.1 * span, 0.16 * span}};
            m_origin = tr("Assumed, until you choose a pilot.");
        }
    }
    advise();
}

void PanelSizeCard::showPilot(const PilotFigures& figures, const QString& source) {
    m_figures = figures;
    m_origin = tr("From %1.").arg(source);
    advise();
}

void PanelSizeCard::askForSpreads() {
    const Spreads known = m_figures.spreads.value_or(Spreads());
    const std::array fields{makeNumber({}, {0, 999}, known.listenerSd, {}, 2),
                            makeNumber({}, {0, 999}, known.itemSd, {}, 2),
                            makeNumber({}, {0.01, 999}, known.residualSd, {}, 2)};
    QFormLayout* const form = makeForm();
    addField(*form, tr("Listener × condition"), fields[0]);
    addField(*form, tr("Item × condition"), fields[1]);
    addField(*form, tr("A single grade"), fields[2]);
    askWith(*this, tr("Standard deviations"), form, tr("OK"), [&] {
        std::ranges::for_each(fields, &QDoubleSpinBox::interpretText);
        m_figures = {.spreads =
                         Spreads{fields[0]->value(), fields[1]->value(), fields[2]->value()}};
        m_origin = tr("As stated.");
        advise();
    });
}

void PanelSizeCard::advise() {
    setEnabled(m_items > 0);
    if (m_items == 0 || !m_method) {
        m_advice->setText(tr("It depends on the items, so add material first."));
        setOptionalText(*m_basis, {});
        return;
    }
    PowerGoal goal{m_difference->value()};
    if (!(*m_method)->analysis.scoresAreGrades) {
        goal = {goal.difference - 0.5, goal.power,
                goal.alpha / ((*m_method)->material.rivals ? 2 : 1)};
        m_advice->setText(toQString(describeTrialsNeeded(goal, std::nullopt)));
        setOptionalText(*m_basis, tr("Each listener gets %1 of a condition.")
                                      .arg(toQString(counted("{} trial", m_trialsOfCondition))));
        return;
    }
    PilotFigures figures = m_figures;
    figures.size.coverage = m_coverage;
    // Without spreads a pilot speaks only of as many items as it had.
    const auto items = figures.spreads ? std::optional(m_items) : std::nullopt;
    m_advice->setText(toQString(describeAdvice(advisePanel(goal, figures, items, std::nullopt))));
    setOptionalText(*m_basis, (figures.spreads ? toQString(describeSpreads(*figures.spreads)) + ' '
                                               : QString()) +
                                  m_origin);
}

} // namespace auricle
