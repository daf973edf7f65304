#include "app/controllers/qt_frontend.h"

#include "app/commands/console.h"
#include "app/controllers/launcher_controller.h"
#include "ui/theme.h"

#include <QApplication>

#include <array>

namespace auricle {
namespace {

/// Qt aborts where it cannot reach the display, and warns of things that concern no user.
void handleQtMessage(QtMsgType type, const QMessageLogContext& /*context*/,
                     const QString& message) {
    if (type == QtFatalMsg) {
        printError(fmt::format("Cannot open a window. Check that DISPLAY names a running display. "
                               "Qt says: {}",
                               message.section('\n', 0, 0).toStdString()));
        std::_Exit(1);
    }
    if (type != QtDebugMsg && type != QtInfoMsg && !message.contains("XDG_RUNTIME_DIR")) {
        printWarning(message.toStdString());
    }
}

/// Qt's application object, which needs its arguments to outlive it.
class Application {
public:
    enum class Screen { Desktop, None };

    explicit Application(Screen screen = Screen::Desktop) {
        if (screen == Screen::None) {
            // Files must come out the same whatever the desktop, and without one.
            m_argumentCount = 3;
        } else if (!hasDisplay() && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
            fail("There is no display to open a window on. Run this on a desktop; 'auricle --help' "
                 "lists the commands that need none.");
        }
        qInstallMessageHandler(handleQtMessage);
        applyTheme(m_application.emplace(m_argumentCount, m_arguments.data()));
    }

private:
    std::array<std::string, 3> m_words{"auricle", "-platform", "offscreen"};
    int m_argumentCount = 1;
    std::array<char*, 4> m_arguments{m_words[0].data(), m_words[1].data(), m_words[2].data(),
                                     nullptr};
    std::optional<QApplication> m_application;
};

/// A mistyped name is an error, unlike a missing sound card, for which the window has a page.
void checkDeviceName(const std::string& name) {
    const AudioSystem system;
    if (!system.devices().empty()) {
        findOutput(system.devices(), name);
    }
}

} // namespace

void QtFrontend::openStudy(const std::filesystem::path& study) {
    if (!study.empty()) {
        loadOverview(study);
    }
    const Application application;
    const LauncherController launcher(study);
    QApplication::exec();
}

void QtFrontend::listen(const ListenOptions& options) {
    Study study = prepareSession(options.study, options.listener);
    if (!options.device.empty() && !options.startWithSetup) {
        checkDeviceName(options.device);
    }
    const Application application;
    QApplication::setQuitOnLastWindowClosed(false);
    const SessionController session(options, std::move(study));
    QObject::connect(&session, &SessionController::closed, &QApplication::quit);
    QApplication::exec();
}

Analysis QtFrontend::writeFigure(const FigureRequest& request, const Job& job) {
    const Application application(Application::Screen::None);
    return auricle::writeFigure(request, job);
}

Analysis QtFrontend::writeReport(const ReportRequest& request, const Job& job) {
    const Application application(Application::Screen::None);
    return auricle::writeReport(request, job);
}

std::string QtFrontend::encodeCharts(std::span<const Chart> charts,
                                     const std::filesystem::path& name) {
    const Application application(Application::Screen::None);
    return auricle::encodeCharts(charts, name);
}

} // namespace auricle
