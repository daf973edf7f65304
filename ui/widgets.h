#pragma once

#include <QString>

#include <string_view>

class QFrame;
class QLabel;
class QPushButton;
class QVBoxLayout;
class QWidget;

/// Stock widgets dressed by a role of resources/style.qss.
namespace auricle {

inline QString toQString(std::string_view utf8) {
    return QString::fromUtf8(QByteArrayView(utf8));
}

/// Wraps its words and never reads its text as HTML.
QLabel* makeLabel(const char* role, const QString& text = {});
QPushButton* makeButton(const char* role, const QString& text = {});
QFrame* makeCard();

void setRole(QWidget& widget, const char* role);
/// Hides the label while there is nothing to say.
void setOptionalText(QLabel& label, const QString& text);

/// Puts a card in the middle of `page` and returns the card's layout.
QVBoxLayout* addCentredCard(QWidget& page, int widthPx);

} // namespace auricle
