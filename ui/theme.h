#pragma once

#include <QColor>
#include <QFont>

class QApplication;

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
};

const Theme& theme();
void applyTheme(QApplication& application);

QFont uiFont(int pixelSize, QFont::Weight weight = QFont::Normal);

} // namespace auricle
