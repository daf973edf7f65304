#include "ui/theme.h"

#include <QApplication>
#include <QFile>
#include <QPalette>

namespace auricle {
namespace {

QString styleSheet(const Theme& colours) {
    QFile file(":/style.qss");
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    // A name comes before any other that it starts with.
    const std::initializer_list<std::pair<const char*, QColor>> names{
        {"@surface", colours.surface},       {"@line", colours.line},
        {"@outline", colours.outline},       {"@text", colours.text},
        {"@muted", colours.muted},           {"@faint", colours.faint},
        {"@accentWash", colours.accentWash}, {"@accent", colours.accent},
        {"@onAccent", colours.onAccent},     {"@noticeSurface", colours.noticeSurface},
        {"@noticeText", colours.noticeText}};
    for (const auto& [name, colour] : names) {
        sheet.replace(name, colour.name());
    }
    return sheet;
}

} // namespace

const Theme& theme() {
    static const Theme light{.window = 0xF3F5F7,
                             .surface = 0xFFFFFF,
                             .line = 0xDFE4E9,
                             .outline = 0xB9C2CB,
                             .text = 0x1B2530,
                             .muted = 0x566370,
                             .faint = 0x98A3AE,
                             .accent = 0x0B6B78,
                             .accentWash = 0xE3F1F3,
                             .onAccent = 0xFFFFFF,
                             .noticeSurface = 0xFDF0D3,
                             .noticeText = 0x5F4100};
    return light;
}

void applyTheme(QApplication& application) {
    const Theme& colours = theme();
    QPalette palette(colours.surface, colours.window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colours.text);
    }
    palette.setColor(QPalette::Base, colours.surface);
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.onAccent);

    QApplication::setStyle("Fusion");
    QApplication::setPalette(palette);
    QApplication::setFont(uiFont(16));
    application.setStyleSheet(styleSheet(colours));
}

QFont uiFont(int pixelSize, QFont::Weight weight) {
    QFont font;
    font.setFamilies({"Inter", "Noto Sans", "DejaVu Sans"});
    font.setPixelSize(pixelSize);
    font.setWeight(weight);
    return font;
}

} // namespace auricle
