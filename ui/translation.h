#pragma once

#include "core/language.h"

#include <QTranslator>

#include <optional>

namespace auricle {

/// For "ko"; null for English and any other code.
const Catalogue* catalogueFor(std::string_view languageCode);

/// "ko" or "en".
std::string systemLanguage();

/// Sets the language of the GUI thread, and makes tr() follow each thread's own, as phrase() does.
/// So a Korean window can write an English report.
class InterfaceLanguage : private QTranslator {
public:
    explicit InterfaceLanguage(std::string_view languageCode);

    /// Widgets that exist keep their texts.
    void change(std::string_view languageCode);

private:
    QString translate(const char* context, const char* english, const char* disambiguation,
                      int count) const override;
    bool isEmpty() const override { return false; }

    std::optional<LanguageScope> m_scope;
    /// For Qt's own dialogs.
    QTranslator m_qtTexts;
};

} // namespace auricle
