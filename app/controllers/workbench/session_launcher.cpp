#include "app/controllers/workbench/session_launcher.h"

#include "app/controllers/preferences.h"
#include "app/frontend.h"
#include "app/platform.h"
#include "app/workflows/panel/session.h"
#include "ui/widgets.h"

namespace auricle {

SessionLauncher::SessionLauncher(OpenStudy& study, TaskRunner& tasks)
    : m_study(study), m_tasks(tasks) {
    connect(&m_process, &QProcess::finished, this, [this](int status, QProcess::ExitStatus how) {
        const QString errors = QString::fromUtf8(m_process.readAllStandardError());
        QString problem = status == 0 ? QString() : errors.section("error: ", -1).trimmed();
        if (how == QProcess::CrashExit) {
            problem =
                tr("The session ended unexpectedly. Its grades are saved, and it can be resumed.");
        }
        emit ended(m_isPreview, problem);
    });
    connect(&m_process, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart) {
            emit ended(m_isPreview, m_process.program() + ": " + m_process.errorString());
        }
    });
}

void SessionLauncher::startSession(const std::string& listener) {
    start(listener, false);
}

void SessionLauncher::startPreview() {
    start("preview", true);
}

void SessionLauncher::start(const std::string& listener, bool isPreview) {
    if (isRunning() || m_tasks.isBlocked()) {
        return;
    }
    if (!m_study.flush()) {
        emit refused(tr("The study has changes that are not saved. Finish or discard them under "
                        "Material or Design."));
        return;
    }
    m_isPreview = isPreview;
    m_tasks.run(
        Lane::Command, tr("Starting the session"),
        [path = m_study.path(), listener, isPreview](const Job&) {
            isPreview ? preparePreview(path) : prepareSession(path, listener);
        },
        [this, listener] { launch(listener); },
        [this](const Failure& failure) { emit refused(failure.shownMessage()); });
}

void SessionLauncher::launch(const std::string& listener) {
    const Preferences preferences;
    const ListenOptions options{.study = m_study.path(),
                                .listener = listener,
                                .device = preferences.device(),
                                .fullScreen = !m_isPreview,
                                .preview = m_isPreview,
                                .language = preferences.listenersLanguage()};
    emit aboutToStart(m_isPreview);
    m_process.start(toQString((programFolder() / kGuiProgram).string()),
                    toQStrings(options.asArguments()));
}

} // namespace auricle
