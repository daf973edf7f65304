#include "app/controllers/workbench/window_controller.h"

#include "app/controllers/preferences.h"
#include "app/controllers/workbench/meters_controller.h"
#include "app/workflows/earphones/measure_rig.h"
#include "ui/widgets.h"
#include "ui/workbench/cover_page.h"
#include "ui/workbench/design_page.h"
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
      m_coverPage(new CoverPage),
      m_tasks(m_window),
      m_study(m_tasks),
      m_material(*m_materialPage, m_study, m_tasks),
      m_panel(*m_panelPage, m_study, m_tasks),
      m_results(*m_resultsPage, m_study, m_tasks),
      m_earphones(*m_earphonesPage, m_study, m_tasks),
      m_sessions(m_study, m_tasks) {
    m_window.addPage(Page::Start, tr("Start"), m_startPage);
    m_window.addPage(Page::Materials, tr("Material"), m_materialPage);
    m_window.addPage(Page::Design, tr("Design"), m_designPage);
    m_window.addPage(Page::Panel, tr("Panel"), m_panelPage);
    m_window.addPage(Page::Results, tr("Results"), m_resultsPage);
    m_window.addPage(Page::Earphones, tr("Earphones"), m_earphonesPage);
    m_window.addPage(Page::Meters, tr("Meters"), m_metersPage);
    m_window.setCover(m_coverPage);
    m_window.showStudy(std::nullopt);
    m_window.turnTo(Page::Start);
    m_window.setCloseCheck([this] { return mayClose(); });
    m_startPage->showRecent(Preferences().recentStudies());

    connect(&m_window, &WorkbenchWindow::pageChanged, this, [this] {
        m_material.releaseDevice();
        m_results.setActive(m_window.currentPage() == Page::Results);
    });
    connect(&m_study, &OpenStudy::reloaded, this,
            [this] { m_metersPage->followCalibration(m_study.overview().study.fullScaleSplDb); });
    connectMeters(*m_metersPage, m_tasks);
    connectDesign();
    connectSessions();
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
    connect(&m_study, &OpenStudy::changed, this, [this] {
        const StudyOverview& overview = m_study.overview();
        const std::size_t part = m_study.part();
        QString problem =
            m_study.problem().isEmpty() ? QString() : tr("Not saved: %1").arg(m_study.problem());
        if (problem.isEmpty() && m_study.hasPendingMaterial()) {
            problem = tr("Changes here are saved once the audio is prepared, under Material.");
        }
        m_window.showStudy(toQString(m_study.draft().title.empty() ? m_study.path().stem().string()
                                                                   : m_study.draft().title));
        m_designPage->present(m_study.draft(), part, overview.isFrozen, problem);
        // The checklist speaks of what is saved, whose parts may be others than those on the page.
        const bool isChecked = problem.isEmpty() && part < overview.checks.size();
        m_designPage->showCheck(overview.study,
                                isChecked ? &overview.checks[part].findings : nullptr);
    });
}

void WindowController::connectSessions() {
    connect(m_designPage, &DesignPage::previewRequested, &m_sessions,
            &SessionLauncher::startPreview);
    connect(m_panelPage, &PanelPage::sessionRequested, &m_sessions, &SessionLauncher::startSession);
    connect(m_coverPage, &CoverPage::sessionRequested, &m_sessions, &SessionLauncher::startSession);
    connect(m_coverPage, &CoverPage::uncoverRequested, this, [this] {
        m_window.setCovered(false);
        emit privacyChanged(false);
    });
    connect(&m_sessions, &SessionLauncher::refused, this, [this](const QString& reason) {
        m_coverPage->showProblem(reason);
        m_tasks.showRefusal(reason);
    });
    connect(&m_sessions, &SessionLauncher::aboutToStart, this, [this](bool isPreview) {
        m_study.setWatching(false);
        m_window.setCovered(!isPreview);
        emit privacyChanged(true);
        m_window.hide();
    });
    connect(&m_sessions, &SessionLauncher::ended, this,
            [this](bool isPreview, const QString& problem) {
                m_study.setWatching(true);
                m_study.reload();
                m_coverPage->showProblem(problem);
                m_tasks.showRefusal(problem);
                m_window.show();
                emit privacyChanged(!isPreview);
                m_window.raise();
                m_window.activateWindow();
            });
    connect(&m_study, &OpenStudy::reloaded, this, [this] {
        m_coverPage->suggestListener(toQString(nextPseudonym(m_study.overview().listeners)));
    });
}

bool WindowController::mayClose() {
    if (m_tasks.isBlocked() && !confirm(m_window, tr("Close while work is in progress?"),
                                        tr("It is cancelled."), tr("Close"))) {
        return false;
    }
    if (m_earphonesPage->hasUnpreparedWork() &&
        !confirm(m_window, tr("Close before the earphone test is prepared?"),
                 tr("The lists under Earphones are lost. The measured files stay."), tr("Close"))) {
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

    Preferences().setWindowGeometry(m_window.saveGeometry());
    return true;
}

} // namespace auricle
