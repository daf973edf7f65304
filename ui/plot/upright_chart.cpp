#include "ui/plot/upright_chart.h"

#include "core/report/phrases.h"
#include "ui/widgets.h"

#include <numbers>

namespace auricle {
namespace {

constexpr TextStyle kUprightText{7};
constexpr TextStyle kUprightSmall{6.5, ink::kMuted};
constexpr double kUprightEdgePt = 2;

/// A circle, a square, a triangle, a diamond or an inverted triangle, so that print in grey works.
void addSymbol(Drawing& drawing, QPointF centre, const UprightChart::Series& series) {
    struct Outline {
        int corners;
        double firstTurn;
        double radiusPt;
    };
    constexpr std::array<Outline, 5> kOutlines{
        {{16, 0, 1.8}, {4, 0.125, 2.25}, {3, 0.75, 2.5}, {4, 0, 2.3}, {3, 0.25, 2.5}}};
    const auto [corners, firstTurn, radiusPt] = kOutlines.at(series.shape % kOutlines.size());
    Drawing::Area symbol{{}, series.colour};
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * (firstTurn + 1.0 * corner / corners);
        symbol.points << centre + radiusPt * QPointF(std::cos(angle), std::sin(angle));
    }
    drawing.add(std::move(symbol));
}

Drawing drawSeriesLegend(const UprightChart& chart, double widthPt) {
    constexpr double kSymbolPt = 8;
    Drawing legend;
    QPointF pen(kUprightEdgePt, kUprightEdgePt);
    double bottom = pen.y();
    for (const UprightChart::Series& series : chart.series) {
        const QStringList lines =
            kUprightText.wrap(series.name, widthPt - kSymbolPt - 2 * kUprightEdgePt);
        const double width = kSymbolPt + kUprightText.widthOf(lines);
        if (pen.x() + width > widthPt - kUprightEdgePt) {
            pen = {kUprightEdgePt, bottom};
        }
        addSymbol(legend, pen + QPointF(3, kUprightText.lineHeightPt() / 2), series);
        legend.addText(lines, kUprightText, pen + QPointF(kSymbolPt, 0), Qt::AlignLeft);
        bottom = std::max(bottom, pen.y() + static_cast<double>(lines.size()) *
                                                kUprightText.lineHeightPt());
        pen.rx() += width + 7;
    }
    const QStringList title = kUprightText.wrap(chart.axisTitle, widthPt - 2 * kUprightEdgePt);
    legend.addText(title, kUprightText, {kUprightEdgePt, bottom + 3}, Qt::AlignLeft);
    legend.size = {widthPt,
                   bottom + 3 + static_cast<double>(title.size()) * kUprightText.lineHeightPt()};
    return legend;
}

class UprightLayout {
public:
    UprightLayout(const UprightChart& chart, double widthPt)
        : m_chart(chart), m_widthPt(widthPt), m_ticks(roundTicks(chart.axis.range, 6)) {
        QStringList numbers;
        std::ranges::transform(m_ticks, std::back_inserter(numbers), tickLabel);
        double wordsWidth = 0;
        double leastHeight = 95;
        for (const AxisWord& word : chart.axis.words) {
            wordsWidth = std::max(wordsWidth, kUprightSmall.widthOf(linesOf(word)) + 3);
            leastHeight =
                std::max(leastHeight, (kUprightSmall.lineHeightPt() + 0.5) *
                                          static_cast<double>(linesOf(word).size() *
                                                              std::ssize(chart.axis.words)));
        }
        const double left = kUprightEdgePt + kUprightSmall.widthOf(numbers) + 3;
        const double room = widthPt - kUprightEdgePt - wordsWidth - left;
        double least = 3.3 * static_cast<double>(chart.series.size()) + 5;
        for (const UprightChart::Group& group : chart.groups) {
            least = std::max(least, kUprightText.widthOf(kUprightText.wrap(group.label, 44)) + 3);
        }
        const auto count = static_cast<double>(chart.groups.size());
        const double rows = std::ceil(count / std::max(std::floor(room / least), 1.0));
        m_across = static_cast<std::size_t>(std::ceil(count / rows));
        m_groupWidthPt = room / static_cast<double>(m_across);
        m_frame = {left, 6, room,
                   std::max(std::min(widthPt * (rows > 1 ? 0.33 : 0.5), 180.0), leastHeight)};
    }

    std::size_t across() const { return m_across; }

    Drawing drawRow(std::span<const UprightChart::Group> groups) const {
        Drawing row;
        QRectF frame = m_frame;
        frame.setWidth(m_groupWidthPt * static_cast<double>(groups.size()));
        if (groups.back().isTotal) {
            row.add(Drawing::Box{frame.adjusted(frame.width() - m_groupWidthPt, 0, 0, 0),
                                 ink::kStripe});
        }
        drawAxis(row, frame);
        qsizetype mostLines = 1;
        for (double left = frame.left(); const UprightChart::Group& group : groups) {
            row.add(Drawing::Line{{left, frame.top(), left, frame.bottom()}, ink::kRule, 0.4});
            const TextStyle style{kUprightText.sizePt, ink::kText, group.isTotal};
            const QStringList lines = style.wrap(group.label, m_groupWidthPt - 2);
            row.addText(lines, style, {left + m_groupWidthPt / 2, frame.bottom() + 3},
                        Qt::AlignHCenter);
            mostLines = std::max(mostLines, lines.size());
            drawGroup(row, group, std::exchange(left, left + m_groupWidthPt));
        }
        row.size = {m_widthPt, frame.bottom() + 5 +
                                   static_cast<double>(mostLines) * kUprightText.lineHeightPt()};
        return row;
    }

private:
    static QStringList linesOf(const AxisWord& word) { return kUprightSmall.wrap(word.text, 42); }

    double yOf(double value) const {
        return m_frame.bottom() - m_chart.axis.xOf(value, m_frame.height());
    }

    void drawAxis(Drawing& row, const QRectF& frame) const {
        const auto level = [&](double value) {
            return QLineF(frame.left(), yOf(value), frame.right(), yOf(value));
        };
        for (const double tick : m_ticks) {
            row.add(Drawing::Line{level(tick), ink::kRule, 0.4});
            row.addText({tickLabel(tick)}, kUprightSmall, {frame.left() - 3, yOf(tick)},
                        Qt::AlignRight | Qt::AlignVCenter);
        }
        for (const AxisWord& word : m_chart.axis.words) {
            const QStringList lines = linesOf(word);
            const double half =
                static_cast<double>(lines.size()) * kUprightSmall.lineHeightPt() / 2;
            row.addText(
                lines, kUprightSmall,
                {frame.right() + 3, std::clamp(yOf(word.value), half, frame.bottom() + 10 - half)},
                Qt::AlignVCenter);
        }
        if (m_chart.axis.limit) {
            row.add(Drawing::Line{level(*m_chart.axis.limit), ink::kText, 0.6, true});
        }
        row.addFrame(frame, ink::kFaint, 0.5);
    }

    void drawGroup(Drawing& row, const UprightChart::Group& group, double left) const {
        const auto count = static_cast<double>(m_chart.series.size());
        const double pitch = std::min((m_groupWidthPt - 5) / count, 9.0);
        double x = left + (m_groupWidthPt - pitch * (count + 1)) / 2;
        for (auto series = m_chart.series.begin(); const Summary& value : group.values) {
            x += pitch;
            if (value.interval) {
                drawInterval(row, x, *value.interval, series->colour);
            }
            if (value.mean) {
                addSymbol(row, {x, yOf(*value.mean)}, *series);
                row.addHint({x - pitch / 2, m_frame.top(), pitch, m_frame.height()},
                            group.label + " / " + series->name + '\n' +
                                toQString(describeMean(value, m_chart.decimals)));
            }
            ++series;
        }
    }

    void drawInterval(Drawing& row, double x, Interval values, QRgb colour) const {
        constexpr double kCapPt = 1.3;
        row.add(Drawing::Line{{x, yOf(values.low), x, yOf(values.high)}, colour, 0.7});
        for (const auto& [end, inwards] : {std::pair(values.low, -1.0), {values.high, 1.0}}) {
            const double y = yOf(end);
            const double sweep =
                m_chart.axis.range.contains(withoutRoundingNoise(end)) ? 0 : 2 * inwards;
            row.add(Drawing::Path{
                {{x - kCapPt, y + sweep}, {x, y}, {x + kCapPt, y + sweep}}, colour, 0.7});
        }
    }

    const UprightChart& m_chart;
    double m_widthPt;
    std::vector<double> m_ticks;
    std::size_t m_across = 1;
    double m_groupWidthPt = 0;
    QRectF m_frame;
};

} // namespace

std::vector<Drawing> drawUprightChart(const UprightChart& chart, double widthPt) {
    const UprightLayout layout(chart, widthPt);
    std::vector<Drawing> pieces;
    for (std::span rest = chart.groups; !rest.empty();) {
        const auto groups = rest.first(std::min(rest.size(), layout.across()));
        pieces.push_back(layout.drawRow(groups));
        rest = rest.subspan(groups.size());
    }
    pieces.front() = stacked({drawSeriesLegend(chart, widthPt), pieces.front()});
    return pieces;
}

} // namespace auricle
