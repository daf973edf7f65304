#include "ui/plot/type.h"

#include <QFontMetricsF>
#include <QTextLayout>

#include <algorithm>

namespace auricle {

QFont TextStyle::fontFor(const QString& text) const {
    QFont font;
    // Liberation Sans has Arial's measures, so an SVG keeps its layout where only Arial exists.
    QStringList families{"Liberation Sans", "Arial"};
    // Each change of font splits an SVG's text, so Korean takes its spaces from its own font.
    if (std::ranges::any_of(text,
                            [](QChar letter) { return letter.script() == QChar::Script_Hangul; })) {
        families.prepend("NanumGothic");
    }
    font.setFamilies(families);
    font.setPixelSize(qRound(sizePt * kUnitsPerPoint));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double TextStyle::widthOf(const QString& line) const {
    return QFontMetricsF(fontFor(line)).horizontalAdvance(line) / kUnitsPerPoint;
}

double TextStyle::widthOf(const QStringList& lines) const {
    double widest = 0;
    for (const QString& line : lines) {
        widest = std::max(widest, widthOf(line));
    }
    return widest;
}

QStringList TextStyle::wrap(const QString& text, double widthPt) const {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        // An invisible space lets file_like_names break after their underscores.
        constexpr QChar kBreakChance(0x200B);
        const QString breakable = QString(paragraph).replace('_', QString('_') + kBreakChance);
        QTextLayout layout(breakable, fontFor(paragraph));
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(widthPt * kUnitsPerPoint + 1);
            lines << breakable.mid(line.textStart(), line.textLength())
                         .remove(kBreakChance)
                         .trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

} // namespace auricle
