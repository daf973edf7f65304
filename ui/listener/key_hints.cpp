#include "ui/listener/key_hints.h"

#include "ui/listener/wording.h"
#include "ui/theme.h"

#include <QPainter>

namespace auricle {

KeyHints::KeyHints() {
    setFixedHeight(26);
}

void KeyHints::showFor(const TrialScreen& screen, int hiddenCount) {
    m_hints.clear();
    if (!screen.letters.empty()) {
        m_hints = {{{}, tr("or")}, {{}, tr("play")}};
        for (int signal = screen.firstSignal(); signal <= hiddenCount; ++signal) {
            m_hints[0].keys << Wording::signalName(screen, signal);
            m_hints[1].keys << QString::number(signal);
        }
    } else {
        if (screen.firstSignal() == 0) {
            m_hints.push_back({{"0"}, tr("reference")});
        }
        m_hints.push_back(
            {{hiddenCount > 1 ? QString("1–%1").arg(std::min(hiddenCount, 9)) : "1"}, tr("play")});
    }
    m_hints.push_back({{"←", "→"}, tr("step")});
    m_hints.push_back({{"Space"}, tr("pause")});
    if (screen.looping) {
        m_hints.push_back({{"L"}, tr("loop")});
    }
    if (screen.answer == AnswerKind::None) {
        m_hints.push_back({{"−", "+"}, tr("level")});
    } else if (screen.answer == AnswerKind::Match) {
        m_hints.push_back({{"↑"}, tr("X is the one I hear")});
    } else {
        m_hints.push_back({{"↑", "↓", "PgUp", "PgDn"}, tr("grade")});
        m_hints.push_back({{"Home"}, tr("top")});
        m_hints.push_back({{"End"}, tr("bottom")});
    }
    m_hints.push_back({{"Enter"}, tr("continue")});

    QStringList spoken;
    for (const Hint& hint : m_hints) {
        spoken << hint.keys.join(' ') + ": " + hint.meaning;
    }
    setAccessibleName(spoken.join(", "));
    update();
}

void KeyHints::paintEvent(QPaintEvent* /*event*/) {
    constexpr double kKeyGapPx = 4;
    const QFontMetricsF metrics(uiFont(14));
    const auto capWidth = [&](const QString& key) {
        return std::max(metrics.horizontalAdvance(key) + 12, 24.0);
    };
    double contentWidth = 0;
    for (const Hint& hint : m_hints) {
        contentWidth += metrics.horizontalAdvance(hint.meaning) + 2;
        for (const QString& key : hint.keys) {
            contentWidth += capWidth(key) + kKeyGapPx;
        }
    }
    const auto gaps = static_cast<double>(m_hints.size()) - 1;
    const double gap = std::clamp((width() - contentWidth) / gaps, 8.0, 22.0);
    const double lineWidth = contentWidth + gap * gaps;

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(uiFont(14));
    painter.setBrush(theme().surface);
    const double shrink = std::min(width() / lineWidth, 1.0);
    painter.scale(shrink, shrink);
    double x = std::max((width() - lineWidth) / 2, 0.0);
    for (const Hint& hint : m_hints) {
        for (const QString& key : hint.keys) {
            const QRectF cap(std::floor(x) + 0.5, 0.5, std::round(capWidth(key)), 24);
            painter.setPen(theme().outline);
            painter.drawRoundedRect(cap, 5, 5);
            painter.setPen(theme().text);
            painter.drawText(cap, Qt::AlignCenter, key);
            x += capWidth(key) + kKeyGapPx;
        }
        painter.setPen(theme().muted);
        painter.drawText(QRectF(x + 2, 0.5, lineWidth, 24), Qt::AlignVCenter, hint.meaning);
        x += metrics.horizontalAdvance(hint.meaning) + 2 + gap;
    }
}

} // namespace auricle
