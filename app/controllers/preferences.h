#pragma once

#include "ui/theme.h"

#include <QSettings>

#include <filesystem>
#include <vector>

namespace auricle {

/// What is remembered for this user, whatever the study.
class Preferences {
public:
    Palette palette() const;
    void setPalette(Palette palette);

    /// Empty while it follows the system.
    std::string chosenLanguage() const;
    std::string language() const;
    void setLanguage(std::string_view code);
    /// That of the windows until it is set.
    std::string listenersLanguage() const;
    void setListenersLanguage(std::string_view code);

    /// Version 0.1 kept the sound device here, where the commands cannot read it.
    void handOverDevice();

    /// It keeps listeners out of the workbench, and is no protection of the files. An empty one
    /// removes it.
    void setPin(const QString& pin);
    bool hasPin() const { return m_settings.contains("pin"); }
    /// True for anything while there is none.
    bool acceptsPin(const QString& pin) const;
    /// With a PIN, a workbench that was closed while covered opens covered.
    bool isLocked() const { return hasPin() && m_settings.value("covered").toBool(); }
    void setCovered(bool isCovered) { m_settings.setValue("covered", isCovered); }

    /// The Meters page's files, and PEAQ's reference among them.
    std::pair<std::vector<std::filesystem::path>, std::filesystem::path> meteredFiles() const;
    void setMeteredFiles(const std::vector<std::filesystem::path>& files,
                         const std::filesystem::path& reference);

    QByteArray windowGeometry() const;
    void setWindowGeometry(const QByteArray& geometry);

    /// Those that still exist, the latest first.
    std::vector<std::filesystem::path> recentStudies() const;
    void addRecentStudy(const std::filesystem::path& study);

private:
    std::string textAt(const char* key) const {
        return m_settings.value(key).toString().toStdString();
    }

    static QString fileName();

    QSettings m_settings{fileName(), QSettings::IniFormat};
};

} // namespace auricle
