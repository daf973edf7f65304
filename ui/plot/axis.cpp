#include "ui/plot/axis.h"

#include <algorithm>
#include <cmath>

namespace auricle {

double Axis::xOf(double value, double widthPt) const {
    return std::clamp((value - range.low) / (range.high - range.low), 0.0, 1.0) * widthPt;
}

std::vector<double> roundTicks(Interval range, int mostSteps) {
    const double leastStep = (range.high - range.low) / mostSteps;
    const double decade = std::pow(10, std::floor(std::log10(leastStep)));
    double step = 10 * decade;
    for (const double factor : {5, 2, 1}) {
        step = factor * decade >= leastStep * (1 - 1e-9) ? factor * decade : step;
    }
    std::vector<double> ticks;
    for (auto count = std::llround(std::ceil(range.low / step - 1e-9));
         static_cast<double>(count) <= range.high / step + 1e-9; ++count) {
        ticks.push_back(static_cast<double>(count) * step);
    }
    return ticks;
}

std::vector<double> fittingTicks(const Axis& axis, double widthPt, const TextStyle& style) {
    std::vector<double> ticks;
    for (int mostSteps = 6; mostSteps > 0; --mostSteps) {
        ticks = roundTicks(axis.range, mostSteps);
        QStringList labels;
        std::ranges::transform(ticks, std::back_inserter(labels), tickLabel);
        if (ticks.size() < 2 || axis.xOf(ticks[1], widthPt) - axis.xOf(ticks[0], widthPt) >=
                                    style.widthOf(labels) + 5) {
            break;
        }
    }
    return ticks;
}

QString tickLabel(double value) {
    return QString::number(value, 'g', 6).replace('-', u'−');
}

Drawing drawAxisWords(const Axis& axis, double widthPt, double roomLeftPt, double roomRightPt) {
    constexpr double kGapPt = 2;
    const TextStyle style{6.5, ink::kMuted};
    Drawing drawing;
    drawing.size = {widthPt, 0};
    if (axis.words.size() < 2) {
        return drawing;
    }
    const double pitch =
        axis.xOf(axis.words[1].value, widthPt) - axis.xOf(axis.words[0].value, widthPt);
    const auto linesOf = [&](const AxisWord& word, std::size_t tiers) {
        const double longestWord = style.widthOf(word.text.split(' '));
        return style.wrap(word.text,
                          std::max(static_cast<double>(tiers) * (pitch - kGapPt), longestWord + 1));
    };
    const auto collideIn = [&](std::size_t tiers) {
        for (std::size_t index = tiers; index < axis.words.size(); ++index) {
            const double widths = style.widthOf(linesOf(axis.words[index - tiers], tiers)) +
                                  style.widthOf(linesOf(axis.words[index], tiers));
            if (widths / 2 > static_cast<double>(tiers) * pitch - kGapPt) {
                return true;
            }
        }
        return false;
    };
    std::size_t tiers = 1;
    while (collideIn(tiers)) {
        ++tiers;
    }

    for (std::size_t tier = tiers; tier-- > 0;) {
        std::vector<std::pair<double, QStringList>> placed;
        qsizetype mostLines = 0;
        for (std::size_t index = tier; index < axis.words.size(); index += tiers) {
            const QStringList lines = linesOf(axis.words[index], tiers);
            const double half = style.widthOf(lines) / 2;
            const double x = axis.xOf(axis.words[index].value, widthPt);
            placed.emplace_back(
                std::min(std::max(x, half - roomLeftPt), widthPt + roomRightPt - half), lines);
            mostLines = std::max(mostLines, lines.size());
        }
        drawing.size.rheight() += static_cast<double>(mostLines) * style.lineHeightPt();
        for (const auto& [x, lines] : placed) {
            drawing.addText(lines, style, {x, drawing.size.height()},
                            Qt::AlignHCenter | Qt::AlignBottom);
        }
    }
    drawing.size.rheight() += kGapPt;
    return drawing;
}

} // namespace auricle
