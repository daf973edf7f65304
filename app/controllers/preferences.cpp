#include "app/controllers/preferences.h"

#include "app/platform.h"
#include "app/workflows/devices/sound_settings.h"
#include "core/random.h"
#include "core/text.h"
#include "ui/translation.h"
#include "ui/widgets.h"

#include <QCryptographicHash>
#include <QFile>

namespace auricle {
namespace {

constexpr auto kPaletteKeys = std::to_array<std::pair<std::string_view, Palette>>(
    {{"system", Palette::System}, {"light", Palette::Light}, {"dark", Palette::Dark}});

/// People use one PIN for several things, so it is not kept as it is.
QString digestOfPin(const QString& salt, const QString& pin) {
    return salt + '-' +
           QCryptographicHash::hash((salt + pin).toUtf8(), QCryptographicHash::Sha256).toHex();
}

} // namespace

QString Preferences::fileName() {
    return toQString((settingsFolder() / "auricle.conf").string());
}

Palette Preferences::palette() const {
    return findChoice(kPaletteKeys, textAt("palette")).value_or(Palette::System);
}

void Preferences::setPalette(Palette palette) {
    m_settings.setValue("palette", toQString(keyOf(kPaletteKeys, palette)));
}

std::string Preferences::chosenLanguage() const {
    return textAt("language");
}

std::string Preferences::language() const {
    return findChoice(kLanguages, chosenLanguage()) ? chosenLanguage() : systemLanguage();
}

void Preferences::setLanguage(std::string_view code) {
    m_settings.setValue("language", toQString(code));
}

std::string Preferences::listenersLanguage() const {
    return findChoice(kLanguages, textAt("listeners_language")) ? textAt("listeners_language")
                                                                : language();
}

void Preferences::setListenersLanguage(std::string_view code) {
    m_settings.setValue("listeners_language", toQString(code));
}

void Preferences::handOverDevice() {
    if (const std::string device = textAt("device");
        !device.empty() && rememberDevice(device).empty()) {
        m_settings.remove("device");
    }
}

QByteArray Preferences::windowGeometry() const {
    return m_settings.value("geometry").toByteArray();
}

void Preferences::setWindowGeometry(const QByteArray& geometry) {
    m_settings.setValue("geometry", geometry);
}

std::vector<std::filesystem::path> Preferences::recentStudies() const {
    std::vector<std::filesystem::path> studies;
    for (const QString& name : m_settings.value("recent").toStringList()) {
        if (QFile::exists(name)) {
            studies.emplace_back(name.toStdString());
        }
    }
    return studies;
}

void Preferences::addRecentStudy(const std::filesystem::path& study) {
    constexpr int kMostRecent = 10;
    QStringList names = m_settings.value("recent").toStringList();
    names.prepend(toQString(study.string()));
    names.removeDuplicates();
    m_settings.setValue("recent", names.mid(0, kMostRecent));
}

void Preferences::setPin(const QString& pin) {
    pin.isEmpty() ? m_settings.remove("pin")
                  : m_settings.setValue("pin", digestOfPin(QString::number(freshSeed(), 16), pin));
}

bool Preferences::acceptsPin(const QString& pin) const {
    const QString stored = m_settings.value("pin").toString();
    return !hasPin() || digestOfPin(stored.section('-', 0, 0), pin) == stored;
}

std::pair<std::vector<std::filesystem::path>, std::filesystem::path>
Preferences::meteredFiles() const {
    std::vector<std::filesystem::path> files;
    for (const QString& name : m_settings.value("meters_files").toStringList()) {
        files.emplace_back(name.toStdString());
    }
    return {files, textAt("meters_reference")};
}

void Preferences::setMeteredFiles(const std::vector<std::filesystem::path>& files,
                                  const std::filesystem::path& reference) {
    QStringList names;
    for (const std::filesystem::path& file : files) {
        names << toQString(file.string());
    }
    m_settings.setValue("meters_files", names);
    m_settings.setValue("meters_reference", toQString(reference.string()));
}

} // namespace auricle
