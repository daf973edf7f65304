#include "ui/listener/key_hints.h"

#include "ui/listener/wording.h"
#include "ui/theme.h"

#include <QPainter>

namespace auricle {

KeyHints::KeyHints() {
    setFixedHeight(26);
}

void KeyHints::addSwitchingHints(const TrialScreen& screen, int hiddenCount) {
    const bool hasUnnamedReference = screen.firstSignal() == 0 && !Wording::hasLetter(screen, 0);
    if (hasUnnamedReference) {
        m_hints.push_back({{"0"}, tr("reference")});
    }
    if (screen.letters.empty()) {
        m_hints.push_back(
            {{hiddenCount > 1 ? QString("1–%1").arg(std::min(hiddenCount, 9)) : "1"}, tr("play")});
    } else {
        Hint letters{{}, tr("or")};
        Hint digits{{}, tr("play")};
        for (int signal = hasUnnamedReference ? 1 : screen.firstSignal(); signal <= hiddenCount;
             ++signal) {
            letters.keys << Wording::signalName(screen, signal);
            digits.keys << QString::number(signal);
        }
        m_hints.insert(m_hints.end(), {letters, digits});
    }
    m_hints.push_back({{"←", "→"}, tr("step")});
    m_hints.push_back({{"Space"}, tr("pause")});
    if (screen.looping) {
        m_hints.push_back({{"L"}, tr("loop")});
    }
}

void KeyHints::showFor(const TrialScreen& screen, int hiddenCount) {
    m_hints.clear();
    if (screen.playsInTurn()) {
        m_hints.push_back({{"Space"}, tr("play again")});
    } else {
        addSwitchingHints(screen, hiddenCount);
    }
    if (screen.answer == AnswerKind::None) {
        m_hints.push_back({{"−", "+"}, tr("level")});
    } else if (screen.answer == AnswerKind::Match) {
        m_hints.push_back({{"↑"}, tr("X is the one I hear")});
    } else if (screen.answer == AnswerKind::Preference) {
        m_hints.push_back({{"↑"}, tr("choose the one I hear")});
        if (screen.allowsTies) {
            m_hints.push_back({{"3"}, tr("no preference")});
        }
    } else if (screen.answer == AnswerKind::Order) {
        m_hints.push_back({{"↑", "↓", "Home", "End"}, tr("move the one I hear")});
    } else if (screen.playsInTurn() && screen.hasCategories()) {
        m_hints.push_back({{QString("1–%1").arg(
                                std::min<std::size_t>(screen.grading.scale.categories().size(), 9)),
                            "↑", "↓"},
                           tr("answer")});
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
