#pragma once

#include <QStringList>

#include <span>
#include <string>

class QComboBox;
class QFrame;
class QLabel;
class QMenu;
class QPushButton;
class QVBoxLayout;
class QWidget;

/// Stock widgets dressed by a role of resources/style.qss.
namespace auricle {

inline QString toQString(std::string_view utf8) {
    return QString::fromUtf8(QByteArrayView(utf8));
}

QStringList toQStrings(std::span<const std::string> utf8);

/// A tool tip reads whatever looks like HTML as such, and users' text must stay text.
QString plainToolTip(const QString& text);

/// Wraps its words and never reads its text as HTML.
QLabel* makeLabel(const char* role, const QString& text = {});
QPushButton* makeButton(const char* role, const QString& text = {});
QLabel* makeCentredLabel(const char* role, const QString& text = {});
/// As makeLabel, on one line.
QLabel* makeLine(const char* role, const QString& text = {});
QPushButton* makeMenuButton(const QString& text, QMenu* menu);
QComboBox* makeChoice(const QString& accessibleName, const QStringList& choices);
void styleChoice(QComboBox& box, const QString& accessibleName);
/// Its data are the languages' codes, and it starts at the present one.
QComboBox* makeLanguageChoice(const QString& accessibleName);
QFrame* makeCard();

/// Scrolling a page must not change a field that happens to pass under the pointer.
void ignoreStrayWheel(QWidget& field);

void setRole(QWidget& widget, const char* role);
/// Hides the label while there is nothing to say.
void setOptionalText(QLabel& label, const QString& text);

/// Puts a card in the middle of `page` and returns the card's layout.
QVBoxLayout* addCentredCard(QWidget& page, int widthPx);

} // namespace auricle
