#include "ui/plot/row_chart.h"

#include "core/random.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace auricle {

QPointF RowMarks::at(double value, double belowMiddlePt) const {
    return {m_area.left() + m_axis.xOf(value, m_area.width()), m_area.center().y() + belowMiddlePt};
}

void RowMarks::interval(Interval values) {
    constexpr double kStrokePt = 0.9;
    constexpr double kCapPt = 2.4;
    m_drawing.add(Drawing::Line{{at(values.low), at(values.high)}, m_colour, kStrokePt});
    for (const auto& [end, inwards] : {std::pair(values.low, 1.0), {values.high, -1.0}}) {
        const double sweep =
            m_axis.range.contains(withoutRoundingNoise(end)) ? 0 : inwards * kCapPt;
        for (const double side : {-kCapPt, kCapPt}) {
            m_drawing.add(
                Drawing::Line{{at(end), at(end) + QPointF(sweep, side)}, m_colour, kStrokePt});
        }
    }
}

void RowMarks::hint(const std::string& text) {
    m_drawing.addHint(m_area, QString::fromStdString(text));
}

void RowMarks::dot(double value) {
    m_drawing.add(Drawing::Dot{at(value), 1.8, m_colour});
}

void RowMarks::cross(double value) {
    for (const QPointF arm : {QPointF(2.4, 2.4), QPointF(2.4, -2.4)}) {
        m_drawing.add(Drawing::Line{{at(value) - arm, at(value) + arm}, ink::kText, 1.1});
    }
}

void RowMarks::shares(std::span<const std::size_t> counts, const QStringList& names) {
    constexpr double kHalfHeightPt = 5.5;
    const auto total = static_cast<double>(std::reduce(counts.begin(), counts.end()));
    double start = 0;
    for (int index = 0; index < std::ssize(counts); ++index) {
        const double end = start + 100 * static_cast<double>(counts[index]) / total;
        const double depth = index / static_cast<double>(counts.size() - 1);
        const auto mixed = [depth](int (*part)(QRgb)) {
            return qRound(std::lerp(part(ink::kRampLight), part(ink::kRampDark), depth));
        };
        const QRectF piece(at(start, -kHalfHeightPt), at(end, kHalfHeightPt));
        if (counts[index] > 0) {
            m_drawing.add(
                Drawing::Box{piece, qRgb(mixed(qRed), mixed(qGreen), mixed(qBlue)) & RGB_MASK});
        }
        if (const TextStyle style{7, depth > 0.55 ? ink::kOnRampDark : ink::kOnRampLight};
            style.widthOf(names[index]) + 2 < piece.width()) {
            m_drawing.addText({names[index]}, style, piece.center(), Qt::AlignCenter);
        }
        start = end;
    }
}

void RowMarks::distribution(std::span<const double> scores, const Quartiles& quartiles) {
    constexpr double kBoxMiddlePt = -5;
    constexpr double kBoxHalfPt = 3.5;
    constexpr int kLanes = 9;
    // Equal scores spread over the lanes, and a dot that would hide behind another is drawn once.
    std::set<std::pair<long, int>> drawn;
    Random random(1);
    int lane = 0;
    double previous = scores.front();
    for (const double score : scores) {
        lane = std::exchange(previous, score) == score ? (lane + 4) % kLanes
                                                       : static_cast<int>(random.below(kLanes));
        if (drawn.emplace(std::lround(4 * at(score).x()), lane).second) {
            m_drawing.add(Drawing::Dot{at(score, 1.2 + 0.95 * lane), 0.6, ink::kMuted});
        }
    }
    const Interval fences = quartiles.fences();
    const double low = std::min(
        *std::ranges::lower_bound(scores, fences.low, {}, withoutRoundingNoise), quartiles.q1);
    const double high =
        std::max(*(std::ranges::upper_bound(scores, fences.high, {}, withoutRoundingNoise) - 1),
                 quartiles.q3);
    m_drawing.add(Drawing::Line{{at(low, kBoxMiddlePt), at(high, kBoxMiddlePt)}, m_colour, 0.7});

    const QRectF box(at(quartiles.q1, kBoxMiddlePt - kBoxHalfPt),
                     at(quartiles.q3, kBoxMiddlePt + kBoxHalfPt));
    m_drawing.add(Drawing::Box{box, m_colour == ink::kAccent ? ink::kTint : ink::kRule});
    m_drawing.addFrame(box, m_colour, 0.7);
    m_drawing.add(Drawing::Line{{at(quartiles.median, kBoxMiddlePt - kBoxHalfPt),
                                 at(quartiles.median, kBoxMiddlePt + kBoxHalfPt)},
                                ink::kText,
                                1.5});
}

} // namespace auricle
