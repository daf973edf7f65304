#include "ui/translation.h"

#include "ui/widgets.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

namespace auricle {

const Catalogue* catalogueFor(std::string_view languageCode) {
    static QTranslator texts;
    static const bool isLoaded = texts.load(":/translations/auricle_ko.qm");
    // All texts share one context, as a text has one translation wherever it is used.
    static const Catalogue korean{"ko", [](const char* english) {
                                      return texts.translate("Auricle", english).toStdString();
                                  }};
    return isLoaded && languageCode == korean.languageCode ? &korean : nullptr;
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
    const Catalogue* const catalogue = LanguageScope::current();
    const std::string translation = catalogue && english ? catalogue->find(english) : "";
    // A null string hands the text on to Qt's own translator.
    return translation.empty() ? QString() : toQString(translation);
}

} // namespace auricle
