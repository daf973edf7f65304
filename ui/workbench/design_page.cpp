#include "ui/workbench/design_page.h"

#include "core/experiment/plan_editing.h"
#include "core/text.h"
#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/dialogs.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QTabBar>
#include <QTabWidget>

namespace auricle {

DesignPage::DesignPage()
    : m_parts(makeChoice(tr("Part"), {})),
      m_partMenu(makeMenuButton(tr("Parts"), makePartMenu())),
      m_preview(
          makeCommand(tr("Preview as a listener"), this, &DesignPage::previewRequested, "primary")),
      m_discard(makeCommand(tr("Discard"), this, &DesignPage::discardRequested)),
      m_notice(new NoticeLine),
      m_partForm(new PartForm),
      m_studyForm(new StudyForm),
      m_detailsForm(new DetailsForm),
      m_panelSize(new PanelSizeCard),
      m_duration(makeLabel("heading")),
      m_durationDetail(makeLabel("muted")),
      m_checklistPlace(makeColumn({kSpace})) {
    auto* tabs = new QTabWidget;
    const auto addTab = [tabs](QWidget* form, const QString& name) {
        QVBoxLayout* const column = makeColumn({form, kSpace}, 0);
        column->setContentsMargins(0, 0, 8, 0);
        tabs->addTab(makeScrollable(column), name);
    };
    addTab(m_partForm, tr("Method and trials"));
    addTab(m_studyForm, tr("Title, consent and questionnaire"));
    addTab(m_detailsForm, tr("For the report"));
    QWidget* const side = makePane(makeColumn(
        {makeCard(makeColumn(
             {makeLabel("section", tr("Estimated duration")), m_duration, m_durationDetail}, 4)),
         makeCard(makeColumn({m_panelSize})),
         {makeCard(makeColumn(
              {makeLabel("section", tr("Checklist")), {makeScrollable(m_checklistPlace), 1}})),
          1}},
        16));
    side->setFixedWidth(360);
    setLayout(makeColumn({makeRow({makeLine("heading", tr("Design")),
                                   m_parts,
                                   {m_notice, 1},
                                   m_discard,
                                   m_partMenu,
                                   m_preview}),
                          {makeRow({{makeCard(makeColumn({tabs})), 1}, side}, 16), 1}}));
    setFocusProxy(tabs);
    tabs->tabBar()->setAccessibleName(tr("Design"));
    tabs->setAccessibleName(tr("Design"));

    connect(m_parts, &QComboBox::activated, this, &DesignPage::partChosen);
    connect(m_studyForm, &StudyForm::edited, this, &DesignPage::edited);
    connect(m_detailsForm, &DetailsForm::edited, this, &DesignPage::edited);
    connect(m_partForm, &PartForm::edited, this, [this](const SettingsEdit& edit) {
        emit edited([this, edit](Plan& plan) { edit(plan.parts.at(*m_part).settings); });
    });
}

QMenu* DesignPage::makePartMenu() {
    auto* menu = new QMenu(this);
    menu->addAction(tr("Add an empty part"), this, [this] { insertPart(*m_part + 1, {}); });
    menu->addAction(tr("Add a part with this material"), this,
                    [this] { insertPart(*m_part + 1, m_plan.parts.at(*m_part)); });
    QAction* const qualify =
        menu->addAction(tr("Add a qualification round…"), this, &DesignPage::addQualification);
    menu->addSeparator();
    QAction* const advance = menu->addAction(tr("Move this part earlier"), this, [this] {
        const std::size_t part = *m_part;
        emit edited(
            [part](Plan& plan) { std::swap(plan.parts.at(part - 1), plan.parts.at(part)); });
        emit partChosen(static_cast<int>(part - 1));
    });
    QAction* const remove = menu->addAction(tr("Remove this part…"), this, &DesignPage::removePart);
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        qualify->setEnabled(!m_plan.parts.at(*m_part).items.empty());
        advance->setEnabled(m_part > 0);
        remove->setEnabled(m_plan.parts.size() > 1);
    });
    return menu;
}

void DesignPage::insertPart(std::size_t place, const PlannedPart& part) {
    emit edited([&](Plan& plan) {
        plan.parts.insert(plan.parts.begin() + static_cast<std::ptrdiff_t>(place), part);
    });
    emit partChosen(static_cast<int>(place));
}

void DesignPage::addQualification() {
    const PlannedPart part = m_plan.parts.at(*m_part);
    const std::vector<std::string> conditions = part.conditions();
    if (const auto chosen = askChoice(*this, tr("Qualification"),
                                      tr("Listeners first take a short ABX test. Which condition "
                                         "must they tell from the reference?"),
                                      toQStrings(conditions))) {
        insertPart(0, qualificationRound(part, conditions.at(*chosen)));
    }
}

void DesignPage::removePart() {
    if (confirm(*this, tr("Remove this part?"),
                tr("Its settings and its audio are removed from the study. Your own files stay."),
                tr("Remove"))) {
        emit edited([part = *m_part](Plan& plan) {
            plan.parts.erase(plan.parts.begin() + static_cast<std::ptrdiff_t>(part));
        });
    }
}

void DesignPage::present(const Plan& plan, std::size_t part, bool isFrozen,
                         const QString& problem) {
    const bool isAnotherPart = m_part != part || m_plan.parts.size() != plan.parts.size();
    m_plan = plan;
    m_part = part;
    showParts(*m_parts, plan, part);
    m_partMenu->setEnabled(!isFrozen);
    m_partForm->present(plan.parts.at(part), isFrozen, isAnotherPart);
    m_studyForm->present(plan);
    m_discard->setVisible(!problem.isEmpty());
    if (!problem.isEmpty()) {
        m_notice->present(problem, NoticeLine::Tone::Warning);
    } else {
        m_notice->present(isFrozen ? tr("Trials have been submitted, so only texts can change. "
                                        "Pilot runs fix nothing: mark them under Panel.")
                                   : QString(),
                          NoticeLine::Tone::Quiet);
    }
}

void DesignPage::showCheck(const Study& study, const std::vector<Finding>* findings) {
    m_detailsForm->present(m_plan, study);
    m_panelSize->present(findings != nullptr ? &study.parts.at(m_part.value_or(0)) : nullptr);
    Seconds duration{};
    std::size_t trials = 0;
    for (const StudyPart& each : study.parts) {
        duration += estimateDuration(each);
        trials += each.trialCount();
    }
    m_preview->setEnabled(study.hasAudio());
    m_duration->setText(study.hasAudio() ? tr("About %1 min").arg(std::ceil(duration.count() / 60))
                                         : "–");
    m_durationDetail->setText(tr("For each listener: %1 and any training, without rests.")
                                  .arg(toQString(counted("{} trial", trials))));

    QVBoxLayout* const list = makeColumn({}, 14);
    for (const Finding& finding : findings ? std::span(*findings) : std::span<const Finding>()) {
        QLabel* const mark = makeLine("caution", "⚠");
        mark->setAlignment(Qt::AlignTop);
        list->addLayout(
            makeRow({mark,
                     {makeColumn({makeLabel("plain", toQString(finding.fact.text())),
                                  makeLabel("muted", toQString(translated(finding.remedy)))},
                                 2),
                      1}}));
    }
    if (findings) {
        list->addWidget(makeLabel(
            "muted", findings->empty()
                         ? tr("No departure from the standard was found.")
                         : tr("These warn and do not block. The report lists them too.")));
    }
    delete m_checklist;
    m_checklistPlace->insertWidget(0, m_checklist = makePane(list));
    m_checklist->setObjectName("checklist");
}

} // namespace auricle
