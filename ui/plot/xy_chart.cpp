#include "ui/plot/xy_chart.h"

#include "core/dsp/interpolation.h"
#include "ui/plot/axis.h"
#include "ui/widgets.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace auricle {
namespace {

constexpr TextStyle kChartText{};
constexpr TextStyle kChartSmall{6.5, ink::kMuted};
constexpr double kChartMarginPt = 4;

Drawing::Path pathStyle(const Curve& curve, std::size_t index) {
    // Tol's wine, olive and purple are as safe, and stay apart from those six.
    constexpr std::array<QRgb, 4> kMoreColours{0xA02A62, 0x999933, 0x7B5FD0, ink::kText};
    constexpr std::size_t kColours = ink::kSeries.size() + kMoreColours.size();
    if (curve.stroke == Stroke::Guide) {
        return {{}, ink::kMuted, 1, true};
    }
    if (curve.series) {
        const std::size_t colour = *curve.series % kColours;
        return {{},
                colour < ink::kSeries.size() ? ink::kSeries.at(colour)
                                             : kMoreColours.at(colour - ink::kSeries.size()),
                curve.stroke == Stroke::Full ? 1.1 : 0.45,
                *curve.series >= kColours};
    }
    const std::array<Drawing::Path, 4> styles{{{{}, ink::kAccent, 1.1},
                                               {{}, ink::kText, 0.5},
                                               {{}, ink::kFaint, 0.6},
                                               {{}, ink::kMuted, 0.8, true}}};
    return styles.at(index < styles.size() ? index : 2);
}

/// From values to points along one side of the frame.
class ChartScale {
public:
    ChartScale(const Chart& chart, double Point::* coordinate)
        : m_logarithmic(coordinate == &Point::x && chart.logarithmicX) {
        std::optional<Interval> range = coordinate == &Point::x ? chart.xRange : chart.yRange;
        const auto cover = [&](double value) {
            range = range ? Interval{std::min(range->low, value), std::max(range->high, value)}
                          : Interval{value, value};
        };
        for (const Curve& curve : chart.curves) {
            if (coordinate == &Point::x || !chart.isYFixed) {
                std::ranges::for_each(curve.points, cover, coordinate);
            }
        }
        for (const Spot& spot : chart.spots) {
            cover(spot.place.*coordinate);
            if (spot.spread && coordinate == &Point::y) {
                cover(spot.spread->low);
                cover(spot.spread->high);
            }
        }
        m_range = range.value_or(Interval{1, 1});
        if (m_range.high - m_range.low <= 1e-6 * std::max(1.0, std::abs(m_range.high))) {
            m_range.high = m_range.low + 1;
        }
        if (coordinate == &Point::y ? !chart.isYFixed : !chart.xRange && !m_logarithmic) {
            widenToTicks();
        }
    }

    /// From 0 to 1.
    double shareOf(double value) const {
        return m_logarithmic ? std::log(value / m_range.low) / std::log(m_range.high / m_range.low)
                             : (value - m_range.low) / (m_range.high - m_range.low);
    }

    double valueAt(double share) const {
        return m_logarithmic ? m_range.low * std::pow(m_range.high / m_range.low, share)
                             : std::lerp(m_range.low, m_range.high, share);
    }

    std::vector<double> ticks(int mostSteps) const {
        if (!m_logarithmic) {
            return roundTicks(m_range, mostSteps);
        }
        const bool hasRoom = 3 * std::log10(m_range.high / m_range.low) <= mostSteps + 1;
        std::vector<double> values;
        for (auto decade = static_cast<int>(std::log10(m_range.low)); decade < 7; ++decade) {
            for (const double factor : {1, 2, 5}) {
                const double value = factor * std::pow(10, decade);
                if (m_range.contains(value) && (hasRoom || factor == 1)) {
                    values.push_back(value);
                }
            }
        }
        return values;
    }

    /// Between the numbered ticks of a logarithmic axis.
    std::vector<double> minorTicks() const {
        std::vector<double> values;
        for (int decade = 0; m_logarithmic && decade < 7; ++decade) {
            for (int factor = 2; factor < 10; ++factor) {
                if (const double value = factor * std::pow(10, decade); m_range.contains(value)) {
                    values.push_back(value);
                }
            }
        }
        return values;
    }

    QString label(double value) const {
        return m_logarithmic && value >= 1000 ? tickLabel(value / 1000) + "k" : tickLabel(value);
    }

private:
    void widenToTicks() {
        const std::vector<double> inside = roundTicks(m_range, 8);
        const double step = inside.at(1) - inside.at(0);
        m_range = {std::floor(m_range.low / step + 1e-9) * step,
                   std::ceil(m_range.high / step - 1e-9) * step};
    }

    bool m_logarithmic;
    Interval m_range;
};

class ChartPainter {
public:
    ChartPainter(const Chart& chart, double widthPt)
        : m_chart(chart), m_x(chart, &Point::x), m_y(chart, &Point::y) {
        m_drawing.size = {widthPt, kChartMarginPt};
    }

    Drawing draw(double plotHeightPt) {
        addParagraph(m_chart.title, {8.5, ink::kText, true});
        addParagraph(m_chart.yTitle, kChartText);
        addLegend();
        addAxes(plotHeightPt);
        addCurves();
        addCurveHints();
        addSpots();
        addParagraph(m_chart.xTitle, kChartText, Qt::AlignHCenter);
        addParagraph(m_chart.note, kChartSmall);
        m_drawing.size.rheight() += kChartMarginPt;
        return m_drawing;
    }

private:
    double innerWidth() const { return m_drawing.size.width() - 2 * kChartMarginPt; }

    QPointF at(Point point) const {
        return {m_frame.left() + m_x.shareOf(point.x) * m_frame.width(),
                m_frame.bottom() - m_y.shareOf(point.y) * m_frame.height()};
    }

    void addParagraph(const std::string& text, const TextStyle& style,
                      Qt::Alignment side = Qt::AlignLeft) {
        if (text.empty()) {
            return;
        }
        const QStringList lines = style.wrap(toQString(text), innerWidth());
        const double x = side == Qt::AlignLeft ? kChartMarginPt : m_drawing.size.width() / 2;
        m_drawing.addText(lines, style, {x, m_drawing.size.height()}, side | Qt::AlignTop);
        m_drawing.size.rheight() += static_cast<double>(lines.size()) * style.lineHeightPt() + 2;
    }

    void addLegend() {
        constexpr double kSamplePt = 15;
        double x = m_drawing.size.width();
        std::set<std::size_t> listed;
        for (std::size_t index = 0; index < m_chart.curves.size(); ++index) {
            if (const Curve& curve = m_chart.curves[index];
                curve.name.empty() || (curve.series && !listed.insert(*curve.series).second)) {
                continue;
            }
            const QString name =
                kChartSmall.wrap(toQString(m_chart.curves[index].name), innerWidth() - kSamplePt)
                    .front();
            const double width = kSamplePt + kChartSmall.widthOf(name);
            if (x + width > kChartMarginPt + innerWidth()) {
                x = kChartMarginPt;
                m_drawing.size.rheight() += kChartSmall.lineHeightPt();
            }
            const double y = m_drawing.size.height() - kChartSmall.lineHeightPt() / 2;
            Drawing::Path sample = pathStyle(m_chart.curves[index], index);
            sample.points = {{x, y}, {x + kSamplePt - 3, y}};
            m_drawing.add(std::move(sample));
            m_drawing.addText({name}, kChartSmall, {x + kSamplePt, y},
                              Qt::AlignLeft | Qt::AlignVCenter);
            x += width + 8;
        }
    }

    void addAxes(double heightPt) {
        // Fixed, so that stacked charts line up, unless the numbers need more.
        constexpr double kNumbersPt = 16;
        const std::vector<double> yTicks =
            m_y.ticks(std::clamp(static_cast<int>(heightPt / 13), 2, m_chart.isYFixed ? 12 : 8));
        QStringList yLabels;
        std::ranges::transform(yTicks, std::back_inserter(yLabels), tickLabel);
        const double left = kChartMarginPt + std::max(kNumbersPt, kChartSmall.widthOf(yLabels)) + 3;
        m_frame = {QPointF(left, m_drawing.size.height() + 6),
                   QSizeF(m_drawing.size.width() - kChartMarginPt - 10 - left, heightPt)};
        for (const double tick : m_x.minorTicks()) {
            const double x = left + m_x.shareOf(tick) * m_frame.width();
            m_drawing.add(Drawing::Line{{x, m_frame.top(), x, m_frame.bottom()}, ink::kRule, 0.15});
        }
        for (const double tick : yTicks) {
            const double y = m_frame.bottom() - m_y.shareOf(tick) * heightPt;
            m_drawing.add(Drawing::Line{{left, y, m_frame.right(), y}, ink::kRule, 0.4});
            m_drawing.addText({tickLabel(tick)}, kChartSmall, {left - 3, y},
                              Qt::AlignRight | Qt::AlignVCenter);
        }
        for (const double tick :
             m_x.ticks(std::clamp(static_cast<int>(m_frame.width() / 24), 2, 12))) {
            const double x = left + m_x.shareOf(tick) * m_frame.width();
            m_drawing.add(Drawing::Line{{x, m_frame.top(), x, m_frame.bottom()}, ink::kRule, 0.4});
            m_drawing.addText({m_x.label(tick)}, kChartSmall, {x, m_frame.bottom() + 4.2},
                              Qt::AlignHCenter | Qt::AlignTop);
        }
        m_drawing.addFrame(m_frame, ink::kFaint, 0.5);
        m_drawing.size.setHeight(m_frame.bottom() + 5 + kChartSmall.lineHeightPt());
    }

    void addRibbon(const Curve& curve, QRgb colour) {
        Drawing::Area area{{}, colour, 0.22};
        for (std::size_t index = 0; index < curve.ribbon.size(); ++index) {
            area.points.push_back(at({curve.points[index].x, curve.ribbon[index].low}));
            area.points.push_front(at({curve.points[index].x, curve.ribbon[index].high}));
        }
        for (QPointF& point : area.points) {
            point.setY(std::clamp(point.y(), m_frame.top(), m_frame.bottom()));
        }
        if (!area.points.empty()) {
            m_drawing.add(std::move(area));
        }
    }

    /// In as many pieces as lie within the frame.
    void addPath(const Curve& curve, Drawing::Path path) {
        // A dense curve would run together into a blot.
        path.widthPt = curve.points.size() > 1000 ? std::min(path.widthPt, 0.7) : path.widthPt;
        const auto within = [this](double y) {
            return m_chart.isYFixed ? std::clamp(y, m_frame.top(), m_frame.bottom()) : y;
        };
        for (std::size_t index = 1; index < curve.points.size(); ++index) {
            const QLineF line(at(curve.points[index - 1]), at(curve.points[index]));
            const auto cut = [&](QPointF end) {
                return within(end.y()) == end.y()
                           ? end
                           : line.pointAt((within(end.y()) - line.y1()) / line.dy());
            };
            const bool leaves = within(line.y2()) != line.y2();
            if (!leaves || within(line.y1()) != within(line.y2())) {
                if (path.points.empty()) {
                    path.points.push_back(cut(line.p1()));
                }
                path.points.push_back(cut(line.p2()));
            }
            if (!path.points.empty() && (leaves || index + 1 == curve.points.size())) {
                m_drawing.add(path);
                path.points.clear();
            }
        }
    }

    void addCurves() {
        for (const Curve& curve : m_chart.curves) {
            addRibbon(curve, pathStyle(curve, 0).colour);
        }
        // Backwards, so that the first lies on top.
        for (std::size_t index = m_chart.curves.size(); index-- > 0;) {
            addPath(m_chart.curves[index], pathStyle(m_chart.curves[index], index));
        }
    }

    /// The values of all curves, in thin upright strips.
    void addCurveHints() {
        constexpr int kStrips = 160;
        const double width = m_frame.width() / kStrips;
        for (int strip = 0; strip < kStrips && !m_chart.curves.empty(); ++strip) {
            const double x = m_x.valueAt((strip + 0.5) / kStrips);
            std::string text = fmt::format("{}: {:.{}g}", m_chart.xTitle, x, x < 9999 ? 4 : 5);
            for (const auto& [name, points, series, stroke, detail, ribbon] : m_chart.curves) {
                if (points.size() > 1 && Interval{points.front().x, points.back().x}.contains(x) &&
                    (!name.empty() || m_chart.curves.size() == 1)) {
                    const double y = interpolate(points, x);
                    text += fmt::format("\n{}{}: {:.{}g}", name.empty() ? m_chart.yTitle : name,
                                        detail.empty() ? "" : ", " + detail, y,
                                        std::abs(y) < 100 ? 3 : 4);
                }
            }
            m_drawing.addHint(
                {m_frame.left() + strip * width, m_frame.top(), width, m_frame.height()},
                toQString(text));
        }
    }

    void addSpots() {
        std::vector<QRectF> taken;
        for (const Spot& spot : m_chart.spots) {
            if (spot.spread) {
                m_drawing.add(Drawing::Line{
                    {at({spot.place.x, spot.spread->low}), at({spot.place.x, spot.spread->high})},
                    ink::kFaint,
                    0.5});
            }
            taken.emplace_back(at(spot.place) - QPointF(2, 2), QSizeF(4, 4));
            m_drawing.addHint(
                taken.back().adjusted(-1.5, -1.5, 1.5, 1.5),
                toQString(fmt::format("{}\n{}: {:.3g}\n{}: {:.3g}", spot.name, m_chart.xTitle,
                                      spot.place.x, m_chart.yTitle, spot.place.y)));
        }
        for (const Spot& spot : m_chart.spots) {
            m_drawing.add(Drawing::Dot{at(spot.place), spot.labelled ? 2.1 : 1.6,
                                       spot.labelled ? ink::kText : ink::kAccent});
        }
        for (const Spot& spot : m_chart.spots) {
            if (spot.labelled) {
                addLabel(spot, taken);
            }
        }
    }

    /// At the nearest free place, with a line to the spot. If there is none it is left out.
    void addLabel(const Spot& spot, std::vector<QRectF>& taken) {
        const TextStyle style{6.5};
        const QStringList lines = style.wrap(toQString(spot.name), m_frame.width() / 2);
        const QSizeF size(style.widthOf(lines),
                          static_cast<double>(lines.size()) * style.lineHeightPt());
        const QPointF centre = at(spot.place);
        for (int attempt = 0; attempt < 60; ++attempt) {
            const int row = attempt / 4;
            const double rise = 5.0 * row * (attempt % 4 < 2 ? -1 : 1);
            const bool toRight = attempt % 2 == 0;
            const QPointF foot = centre + QPointF(toRight ? 5 : -5, rise);
            const QRectF box(foot - QPointF(toRight ? 0 : size.width(), size.height() / 2), size);
            const auto touches = [&](const QRectF& other) { return other.intersects(box); };
            if (m_frame.contains(box) && std::ranges::none_of(taken, touches)) {
                if (row > 0) {
                    m_drawing.add(Drawing::Line{{centre, foot}, ink::kMuted, 0.3});
                }
                m_drawing.add(Drawing::Box{box, ink::kPaper});
                m_drawing.addText(lines, style, box.topLeft(), Qt::AlignLeft | Qt::AlignTop);
                taken.push_back(box);
                return;
            }
        }
    }

    const Chart& m_chart;
    ChartScale m_x;
    ChartScale m_y;
    Drawing m_drawing;
    QRectF m_frame;
};

} // namespace

Drawing drawChart(const Chart& chart, double widthPt, double plotHeightPt) {
    return ChartPainter(chart, widthPt).draw(plotHeightPt);
}

Drawing drawCharts(std::span<const Chart> charts, double widthPt) {
    std::vector<Drawing> drawings(charts.size());
    std::ranges::transform(charts, drawings.begin(), [widthPt](const Chart& chart) {
        const bool isScatter = chart.spots.size() > 3 && chart.curves.size() < 2;
        if (chart.isYFixed) {
            return drawChart(chart, widthPt, std::clamp(0.42 * widthPt, 130.0, 200.0));
        }
        return drawChart(chart, widthPt,
                         isScatter ? std::min(0.7 * widthPt, 230.0)
                                   : std::min(0.4 * widthPt, 140.0));
    });
    return stacked(drawings);
}

} // namespace auricle
