#include "ui/theme.h"

#include <QApplication>
#include <QFile>
#include <QIcon>
#include <QPalette>

namespace auricle {
namespace {

const Theme lightTheme{.window = 0xF3F5F7,
                       .surface = 0xFFFFFF,
                       .line = 0xDFE4E9,
                       .outline = 0xB9C2CB,
                       .text = 0x1B2530,
                       .muted = 0x566370,
                       .faint = 0x86929E,
                       .accent = 0x0B6B78,
                       .accentWash = 0xE3F1F3,
                       .onAccent = 0xFFFFFF,
                       .noticeSurface = 0xFDF0D3,
                       .noticeText = 0x5F4100};

const Theme darkTheme{.window = 0x14191E,
                      .surface = 0x1D242B,
                      .line = 0x2E3841,
                      .outline = 0x4A5661,
                      .text = 0xE6EBEF,
                      .muted = 0xA3AFBA,
                      .faint = 0x77838F,
                      .accent = 0x5CC3D0,
                      .accentWash = 0x1F3A41,
                      .onAccent = 0x0B2227,
                      .noticeSurface = 0x3D3215,
                      .noticeText = 0xF5DA9B,
                      .isDark = true};

bool isDarkPalette(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QString styleSheet(const QString& name, const Theme& colours) {
    QFile file(name);
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    // A name comes before any other that it starts with.
    const std::initializer_list<std::pair<const char*, QColor>> names{
        {"@surface", colours.surface},       {"@line", colours.line},
        {"@outline", colours.outline},       {"@text", colours.text},
        {"@muted", colours.muted},           {"@faint", colours.faint},
        {"@accentWash", colours.accentWash}, {"@accent", colours.accent},
        {"@onAccent", colours.onAccent},     {"@noticeSurface", colours.noticeSurface},
        {"@noticeText", colours.noticeText}, {"@window", colours.window}};
    for (const auto& [key, colour] : names) {
        sheet.replace(key, colour.name());
    }
    return sheet.replace("@palette", colours.isDark ? "dark" : "light");
}

QPalette paletteOf(const Theme& colours) {
    QPalette palette(colours.surface, colours.window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.faint);
    }
    palette.setColor(QPalette::Base, colours.surface);
    palette.setColor(QPalette::ToolTipBase, colours.surface);
    palette.setColor(QPalette::AlternateBase, colours.window);
    palette.setColor(QPalette::PlaceholderText, colours.faint);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.onAccent);
    return palette;
}

} // namespace

const Theme& theme() {
    return isDarkPalette(QApplication::palette()) ? darkTheme : lightTheme;
}

void applyTheme(Palette palette, Audience audience) {
    // Only before the first call is the palette still the desktop's.
    static const bool isSystemDark = isDarkPalette(QApplication::palette());
    const Theme& colours = palette == Palette::Dark || (palette == Palette::System && isSystemDark)
                               ? darkTheme
                               : lightTheme;
    const bool isCompact = audience == Audience::Experimenter;
    QApplication::setStyle("Fusion");
    QApplication::setPalette(paletteOf(colours));
    QApplication::setWindowIcon(QIcon(":/icons/auricle.png"));
    qApp->setStyleSheet(styleSheet(":/style.qss", colours) +
                        (isCompact ? styleSheet(":/workbench.qss", colours) : ""));
    // Last, as a new style brings back the system's own fonts for menus and tables.
    QApplication::setFont(uiFont(isCompact ? 14 : 16));
}

QFont uiFont(int pixelSize, QFont::Weight weight) {
    QFont font;
    font.setFamilies({"Inter", "NanumGothic", "Noto Sans", "DejaVu Sans"});
    font.setPixelSize(pixelSize);
    font.setWeight(weight);
    return font;
}

} // namespace auricle
