#include "app/controllers/qt_frontend.h"

#include "app/console.h"
#include "app/controllers/preferences.h"
#include "app/controllers/session/session_controller.h"
#include "app/controllers/workbench/workbench.h"
#include "app/workflows/devices/sound_settings.h"
#include "db/study/study_file.h"
#include "ui/theme.h"
#include "ui/widgets.h"

#include <QApplication>
#include <QDir>
#include <QFontDatabase>

#include <clocale>

#include <array>

namespace auricle {
namespace {

#ifdef Q_OS_WIN
// The offscreen plug-in would see none of the system's fonts. FreeType measures text as on Linux.
constexpr const char* kPlatformForFiles = "windows:fontengine=freetype";
#else
constexpr const char* kPlatformForFiles = "offscreen";
#endif

/// A package for a system that lacks Auricle's fonts has them beside the program.
void loadBundledFonts() {
    for (const QFileInfo& font :
         QDir(toQString((programFolder() / "fonts").string())).entryInfoList(QDir::Files)) {
        QFontDatabase::addApplicationFont(font.filePath());
    }
}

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
    /// Without an audience it only writes files. An empty language is the remembered one.
    explicit Application(std::optional<Audience> audience = {}, const std::string& language = {}) {
        if (!audience) {
            // Files must come out the same whatever the desktop, and without one.
            m_argumentCount = 3;
        } else if (!hasDisplay() && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
            fail("There is no display to open a window on. Run this on a desktop; 'auricle --help' "
                 "lists the commands that need none.");
        }
        qInstallMessageHandler(handleQtMessage);
        m_application.emplace(m_argumentCount, m_arguments.data());
        loadBundledFonts();
        // Qt takes over the system's locale, and no library may write a decimal comma.
        std::setlocale(LC_NUMERIC, "C");
        QApplication::setDesktopFileName("auricle");
        QApplication::setQuitOnLastWindowClosed(false);
        Preferences preferences;
        const std::string usual = audience == Audience::Listener ? preferences.listenersLanguage()
                                                                 : preferences.language();
        m_language.emplace(language.empty() ? usual : language);
        if (audience) {
            applyTheme(preferences.palette(), *audience);
            preferences.handOverDevice();
        }
    }

    InterfaceLanguage& language() { return *m_language; }

private:
    std::array<std::string, 3> m_words{"auricle", "-platform", kPlatformForFiles};
    int m_argumentCount = 1;
    std::array<char*, 4> m_arguments{m_words[0].data(), m_words[1].data(), m_words[2].data(),
                                     nullptr};
    std::optional<QApplication> m_application;
    std::optional<InterfaceLanguage> m_language;
};

/// A mistyped name is an error, unlike a missing sound card, for which the window has a page.
void checkDeviceName(const std::string& name) {
    const AudioSystem system;
    if (!system.devices().empty()) {
        findDevice(system.devices(), Direction::Output, {name});
    }
}

} // namespace

void QtFrontend::openStudy(const std::filesystem::path& study) {
    reachSoundServer();
    // On a terminal a mistyped name is an error. From a file manager, the window has to say it.
    if (!study.empty() && (!hasDisplay() || !exists(study))) {
        readStudy(study);
    }
    Application application(Audience::Experimenter);
    const Workbench workbench(application.language(), study);
    QObject::connect(&workbench, &Workbench::lastWindowClosed, &QApplication::quit);
    QApplication::exec();
}

void QtFrontend::listen(const ListenOptions& options) {
    reachSoundServer();
    SessionStart start = options.preview ? preparePreview(options.study)
                                         : prepareSession(options.study, options.listener);
    if (!options.device.empty() && !options.startWithSetup) {
        checkDeviceName(options.device);
    }
    const Application application(Audience::Listener, options.language);
    const SessionController session(options, std::move(start));
    QObject::connect(&session, &SessionController::closed, &QApplication::quit);
    QApplication::exec();
}

Analysis QtFrontend::writeFigure(const FigureRequest& request, const Job& job) {
    const Application application;
    return auricle::writeFigure(request, job);
}

Analysis QtFrontend::writeReport(const ReportRequest& request, const Job& job) {
    const Application application;
    return auricle::writeReport(request, job);
}

std::string QtFrontend::encodeCharts(std::span<const Chart> charts,
                                     const std::filesystem::path& name) {
    const Application application;
    return auricle::encodeCharts(charts, name);
}

const Catalogue* QtFrontend::catalogue(std::string_view languageCode) {
    return catalogueFor(languageCode);
}

} // namespace auricle
