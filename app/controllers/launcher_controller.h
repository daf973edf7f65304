#pragma once

#include "app/controllers/session_controller.h"
#include "ui/launcher_window.h"

namespace auricle {

/// Runs the window that opens a study and starts its sessions, one after another.
class LauncherController : public QObject {
    Q_OBJECT

public:
    /// Throws Error if a study is named and cannot be opened.
    explicit LauncherController(const std::filesystem::path& study);

private:
    void open(const std::filesystem::path& study);
    void startSession(const QString& listener);
    void showingProblems(const std::function<void()>& action);

    std::filesystem::path m_study;
    LauncherWindow m_window;
    std::unique_ptr<SessionController> m_session;
};

} // namespace auricle
