#include "app/controllers/launcher_controller.h"

#include "ui/widgets.h"

#include <QApplication>

namespace auricle {

LauncherController::LauncherController(const std::filesystem::path& study) {
    if (!study.empty()) {
        open(study);
    }
    connect(&m_window, &LauncherWindow::studyChosen, this,
            [this](const QString& path) { showingProblems([&] { open(path.toStdString()); }); });
    connect(&m_window, &LauncherWindow::sessionRequested, this,
            [this](const QString& listener) { showingProblems([&] { startSession(listener); }); });
    m_window.show();
}

void LauncherController::open(const std::filesystem::path& study) {
    const StudyOverview overview = loadOverview(study);
    m_window.showStudy(overview.study, overview.listeners);
    m_study = study;
}

void LauncherController::startSession(const QString& listener) {
    const ListenOptions options{.study = m_study, .listener = listener.toStdString()};
    m_session =
        std::make_unique<SessionController>(options, prepareSession(m_study, options.listener));
    QApplication::setQuitOnLastWindowClosed(false);
    m_window.hide();
    const auto returnToLauncher = [this] {
        m_session.reset();
        showingProblems([this] { open(m_study); });
        m_window.show();
        QApplication::setQuitOnLastWindowClosed(true);
    };
    // Queued, as the session's window is still handling its close event.
    connect(m_session.get(), &SessionController::closed, this, returnToLauncher,
            Qt::QueuedConnection);
}

void LauncherController::showingProblems(const std::function<void()>& action) {
    try {
        action();
    } catch (...) {
        m_window.showProblem(toQString(currentFailure().message));
    }
}

} // namespace auricle
