#include "app/controllers/workbench/window_controller.h"

#include "app/controllers/preferences.h"
#include "app/controllers/workbench/meters_controller.h"
#include "app/workflows/earphones/measure_rig.h"
#include "app/workflows/results/read_pilot.h"
#include "ui/widgets.h"
#include "ui/workbench/cover_page.h"
#include "ui/workbench/design_page.h"
#include "ui/workbench/manual_window.h"
#include "ui/workbench/meters_page.h"

namespace auricle {

WindowController::WindowController()
    : m_startPage(new StartPage),
      m_materialPage(new MaterialPage),
      m_designPage(new DesignPage),
      m_panelPage(new PanelPage),
      m_resultsPage(new ResultsPage),
      m_earphonesPage(new EarphonesPage(kSafeLevelDbfs)),
      m_metersPage(new MetersPage),
      m_problemsPage(new ProblemsPage),
      m_coverPage(new CoverPage),
      m_tasks(m_window),
      m_study(m_tasks),
      m_material(*m_materialPage, m_study, m_tasks),
      m_panel(*m_panelPage, m_study, m_tasks),
      m_results(*m_resultsPage, m_study, m_tasks),
      m_earphones(*m_earphonesPage, m_study, m_tasks),
      m_meters(*m_metersPage, m_tasks),
      m_sessions(m_study, m_tasks),
      m_cover(*m_coverPage, m_window, m_sessions, m_study, m_tasks),
      m_problems(*m_problemsPage, m_window, m_study) {
    m_window.addPage(Page::Start, tr("Start"), m_startPage);
    m_window.addPage(Page::Materials, tr("Material"), m_materialPage);
    m_window.addPage(Page::Design, tr("Design"), m_designPage);
    m_window.addPage(Page::Panel, tr("Panel"), m_panelPage);
    m_window.addPage(Page::Results, tr("Results"), m_resultsPage);
    m_window.addPage(Page::Earphones, tr("Earphones"), m_earphonesPage);
    m_window.addPage(Page::Meters, tr("Meters"), m_metersPage);
    m_window.addPage(Page::Problems, tr("Problems"), m_problemsPage);
    m_window.setCover(m_coverPage);
    m_window.showStudy({}, {});
    m_window.turnTo(Page::Start);
    m_window.setCloseCheck([this] { return mayClose(); });
    m_startPage->showRecent(Preferences().recentStudies());

    connect(&m_window, &WorkbenchWindow::pageChanged, this, [this] {
        m_material.setActive(m_window.currentPage() == Page::Materials);
        m_meters.setActive(m_window.currentPage() == Page::Meters);
        m_results.setActive(m_window.currentPage() == Page::Results);
    });
    connect(&m_study, &OpenStudy::reloaded, this,
            [this] { m_metersPage->followCalibration(m_study.overview().study.fullScaleSplDb); });
    connect(m_designPage, &DesignPage::previewRequested, &m_sessions,
            &SessionLauncher::startPreview);
    connect(m_panelPage, &PanelPage::sessionRequested, &m_sessions, &SessionLauncher::startSession);
    connectDesign();
    connectProblems();
}

void WindowController::releaseDevice() {
    m_material.releaseDevice();
    m_meters.releaseDevice();
}

void WindowController::showManual() {
    // In the order of Page.
    constexpr std::array kPlaces{"tutorial.md",          "workbench.md#material",
                                 "workbench.md#design",  "workbench.md#panel",
                                 "workbench.md#results", "earphones.md",
                                 "workbench.md#meters",  "workbench.md#problems"};
    m_manual = m_manual != nullptr ? m_manual : new ManualWindow(m_window);
    m_manual->open(QUrl(kPlaces.at(static_cast<std::size_t>(m_window.currentPage()))));
}

void WindowController::showStudy(const std::filesystem::path& path,
                                 std::shared_ptr<const StudyOverview> overview) {
    const bool isEmpty = overview->study.stimuli().empty();
    m_study.open(path, std::move(overview));
    // Not on the results, as it may be opened in a booth.
    const bool takesListeners =
        m_study.overview().study.hasAudio() && !m_study.overview().study.simulated;
    const Page forRatings = takesListeners ? Page::Panel : Page::Results;
    const std::vector<PartCheck>& checks = m_study.overview().checks;
    const auto rated = std::ranges::find_if(
        checks, [](const PartCheck& check) { return !check.screening.listeners.empty(); });
    m_study.selectPart(rated == checks.end() ? 0 : static_cast<int>(rated - checks.begin()));
    m_window.turnTo(isEmpty ? Page::Materials : forRatings);
}

void WindowController::connectDesign() {
    connect(m_designPage, &DesignPage::partChosen, &m_study, &OpenStudy::selectPart);
    connect(m_designPage, &DesignPage::discardRequested, m_materialPage,
            &MaterialPage::discardRequested);
    connect(m_designPage, &DesignPage::edited, &m_study, &OpenStudy::editDesign);
    connect(
        &m_designPage->panelSize(), &PanelSizeCard::pilotRequested, this,
        [this](const std::filesystem::path& source) {
            const AnalysisRequest request =
                source.empty() ? AnalysisRequest{.source = m_study.path(),
                                                 .part = static_cast<int>(m_study.part()) + 1}
                               : AnalysisRequest{source};
            m_tasks.run(
                Lane::Command, tr("Analysing"),
                [request](const Job& job) { return readPilot(request, job); },
                [this, name = toQString(request.source.filename().string())](const Pilot& pilot) {
                    if (!pilot.method->analysis.scoresAreGrades) {
                        m_tasks.showRefusal(
                            tr("%1 has no grades to take spreads from. Choose another pilot.")
                                .arg(name));
                        return;
                    }
                    m_designPage->panelSize().showPilot(pilot.figures, name);
                    m_tasks.showOutcome(tr("The panel size now goes by %1.").arg(name),
                                        pilot.warnings);
                });
        });
    connect(&m_study, &OpenStudy::changed, this, [this] {
        const StudyOverview& overview = m_study.overview();
        const std::size_t part = m_study.part();
        QString problem =
            m_study.problem().isEmpty() ? QString() : tr("Not saved: %1").arg(m_study.problem());
        if (problem.isEmpty() && m_study.hasPendingMaterial()) {
            problem = tr("Changes here are saved once the audio is prepared, under Material.");
        }
        m_window.showStudy(m_study.path(), m_study.draft().title);
        m_designPage->present(m_study.draft(), part, overview.isFrozen, problem);
        // The checklist speaks of what is saved, whose parts may be others than those on the page.
        const bool isChecked = problem.isEmpty() && part < overview.checks.size();
        m_designPage->showCheck(overview.study,
                                isChecked ? &overview.checks[part].findings : nullptr);
    });
}

void WindowController::connectProblems() {
    connect(&m_problems, &ProblemsController::cellWanted, this,
            [this](const std::string& item, const std::string& condition) {
                m_materialPage->grid().choose({item, condition});
            });
    connect(&m_problems, &ProblemsController::listenerWanted, m_panelPage, &PanelPage::choose);
    connect(&m_problems, &ProblemsController::matchWanted, m_materialPage,
            &MaterialPage::askForMatch);
    connect(&m_problems, &ProblemsController::gainWanted, &m_material,
            &MaterialController::lowerAll);
    connect(&m_problems, &ProblemsController::setupWanted, &m_sessions,
            &SessionLauncher::startSetup);
}

bool WindowController::mayClose() {
    if (m_tasks.isBlocked() && !confirm(m_window, tr("Close while work is in progress?"),
                                        tr("It is cancelled."), tr("Close"))) {
        return false;
    }

    // A number that is being typed counts once its field loses the focus.
    m_window.setFocus();
    m_study.flush();
    if (!m_tasks.isBlocked()) {
        m_tasks.finishStudyWork();
    }
    if (!m_study.flush() &&
        !confirm(m_window, tr("Close without saving?"),
                 tr("The changes under Material or Design that are not saved are lost."),
                 tr("Close"))) {
        return false;
    }

    m_study.close();
    Preferences().setWindowGeometry(m_window.saveGeometry());
    return true;
}

} // namespace auricle
