#pragma once

#include <QColor>
#include <QFont>

namespace auricle {

/// The colours of the style sheet and of everything that paints itself.
struct Theme {
    QColor window;
    QColor surface;
    QColor line;
    QColor outline;
    QColor text;
    QColor muted;
    QColor faint;
    QColor accent;
    QColor accentWash;
    QColor onAccent;
    QColor noticeSurface;
    QColor noticeText;
    bool isDark = false;
};

enum class Palette { System, Light, Dark };

/// Listeners get large, calm screens; the experimenter's hold more.
enum class Audience { Listener, Experimenter };

/// The one that was applied last.
const Theme& theme();

void applyTheme(Palette palette, Audience audience);

QFont uiFont(int pixelSize, QFont::Weight weight = QFont::Normal);

} // namespace auricle
