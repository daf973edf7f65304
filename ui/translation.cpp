#include "ui/translation.h"

#include "ui/widgets.h"

#include <QCoreApplication>
#include <QFile>
#include <QLibraryInfo>
#include <QLocale>
#include <QXmlStreamReader>

namespace auricle {
namespace {

/// Qt's compiled form cannot list its texts, which translating a stored record needs.
Catalogue readLinguistFile(const std::string& languageCode) {
    QFile file(toQString(":/translations/auricle_" + languageCode + ".ts"));
    file.open(QIODevice::ReadOnly);
    Catalogue catalogue(languageCode);
    std::string english;
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"source") {
            english = xml.readElementText().toStdString();
        } else if (xml.name() == u"translation" && !xml.attributes().hasAttribute("type")) {
            catalogue.add(english, xml.readElementText().toStdString());
        }
    }
    return catalogue;
}

} // namespace

const Catalogue* catalogueFor(std::string_view languageCode) {
    if (languageCode != "ko") {
        return nullptr;
    }
    static const Catalogue korean = readLinguistFile("ko");
    return &korean;
}

std::string systemLanguage() {
    return QLocale::system().uiLanguages().value(0).section('-', 0, 0) == "ko" ? "ko" : "en";
}

InterfaceLanguage::InterfaceLanguage(std::string_view languageCode) {
    change(languageCode);
}

void InterfaceLanguage::change(std::string_view languageCode) {
    m_scope.emplace(catalogueFor(languageCode));
    QCoreApplication::removeTranslator(this);
    QCoreApplication::removeTranslator(&m_qtTexts);
    QCoreApplication::installTranslator(this);
    if (LanguageScope::current() != nullptr &&
        m_qtTexts.load("qtbase_" + toQString(languageCode),
                       QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(&m_qtTexts);
    }
}

QString InterfaceLanguage::translate(const char* /*context*/, const char* english,
                                     const char* /*disambiguation*/, int /*count*/) const {
    return LanguageScope::current() && english ? toQString(translated(english)) : QString();
}

} // namespace auricle
