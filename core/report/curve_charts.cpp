#include "core/report/curve_charts.h"

#include "core/language.h"
#include "core/report/phrases.h"
#include "core/stats/summary.h"

#include <algorithm>

namespace auricle {
namespace {

constexpr double kAlignedAtHz = 500;

std::string nameOfEar(Ear ear) {
    const std::array names{std::string(), phrase("left"), phrase("right")};
    return names.at(static_cast<std::size_t>(ear));
}

Chart overFrequency(std::string title, std::string yTitle) {
    return {.title = std::move(title),
            .xTitle = phrase("Frequency (Hz)"),
            .yTitle = std::move(yTitle),
            .logarithmicX = true,
            .xRange = Interval{20, 20'000}};
}

/// Whole steps of 5 dB around what lies below 10 kHz; above that, rigs have notches of their own.
void fixLevelRange(Chart& chart, double leastSpanDb) {
    constexpr double kStepDb = 5;
    std::optional<Interval> range;
    for (const Curve& curve : chart.curves) {
        for (const auto [hertz, level] : curve.points) {
            range = range.value_or(Interval{level, level});
            range = {hertz <= 10'000 ? std::min(range->low, level) : range->low,
                     std::max(range->high, level)};
        }
    }
    const double top = kStepDb * std::ceil((range.value_or(Interval()).high + 1) / kStepDb);
    const double bottom = kStepDb * std::floor((range.value_or(Interval()).low - 1) / kStepDb);
    const double lacking = std::max(leastSpanDb - (top - bottom), 0.0);
    const double above = kStepDb * std::floor(lacking / 2 / kStepDb);
    chart.yRange = {bottom - (lacking - above), top + above};
    chart.isYFixed = true;
}

/// The mean of some seatings less `base`, with their range as its ribbon.
Curve levelCurve(const EarphoneCurve& earphone, Interval rangeHz, const GridLevels& mean,
                 const std::vector<const Seating*>& seatings, const GridLevels& base) {
    Curve curve{earphone.name};
    for (std::size_t index = 0; index < mean.size(); ++index) {
        if (const double hertz = fineGridHz()[index];
            rangeHz.contains(hertz) && earphone.rangeHz.contains(hertz)) {
            curve.points.push_back({hertz, mean[index] - base[index]});
            if (seatings.size() > 1) {
                const auto [low, high] = std::ranges::minmax(
                    seatings, {}, [index](const Seating* each) { return each->levelsDb[index]; });
                curve.ribbon.push_back(
                    {low->levelsDb[index] - base[index], high->levelsDb[index] - base[index]});
            }
        }
    }
    return curve;
}

double alignedLevel(const GridLevels& levelsDb) {
    return levelAt(curveOfGrid(levelsDb), kAlignedAtHz);
}

GridLevels raised(GridLevels levelsDb, double byDb) {
    std::ranges::for_each(levelsDb, [byDb](double& level) { level += byDb; });
    return levelsDb;
}

/// Each earphone less `reference`. Its ears move together, so that their difference stays visible.
void addEarphones(Chart& chart, const CurveSet& set, const GridLevels& reference, Interval rangeHz,
                  bool isAligned, EarsShown ears) {
    for (std::size_t series = 0; series < set.earphones.size(); ++series) {
        const EarphoneCurve& earphone = set.earphones[series];
        const GridLevels base = raised(
            reference, isAligned ? alignedLevel(earphone.mean()) - alignedLevel(reference) : 0);
        if (ears == EarsShown::Mean && earphone.ears().size() > 1) {
            std::vector<const Seating*> all;
            std::ranges::transform(earphone.seatings, std::back_inserter(all),
                                   [](const Seating& each) { return &each; });
            chart.curves.emplace_back(levelCurve(earphone, rangeHz, earphone.mean(), all, base))
                .series = series;
            continue;
        }
        for (const Ear ear : earphone.ears()) {
            Curve& curve = chart.curves.emplace_back(
                levelCurve(earphone, rangeHz, earphone.mean(ear), earphone.seatingsOf(ear), base));
            curve.series = series;
            curve.stroke = ear == earphone.ears().front() ? Stroke::Full : Stroke::Thin;
            curve.detail = nameOfEar(ear);
        }
    }
}

std::string noteOn(const Chart& chart, bool isAligned) {
    const auto hasRibbon = [](const Curve& curve) { return !curve.ribbon.empty(); };
    Paragraph note;
    note << (isAligned ? phrase("Set to 0 dB at {} Hz.", kAlignedAtHz) : "")
         << (std::ranges::count(chart.curves, Stroke::Thin, &Curve::stroke) > 0
                 ? phrase("Thick lines are left ears, and thin lines right ears.")
                 : "")
         << (std::ranges::any_of(chart.curves, hasRibbon)
                 ? phrase("A ribbon spans all measurements behind its line.")
                 : "");
    return note.text();
}

Chart responseChart(const CurveSet& set, EarsShown ears) {
    Chart chart = overFrequency(phrase("Frequency response"),
                                set.isCalibrated
                                    ? phrase("Level of a full-scale sine at the eardrum (dB SPL)")
                                    : phrase("Level (dB)"));
    const GridLevels flat(fineGridHz().size());
    addEarphones(chart, set, flat, {0, 1e9}, !set.isCalibrated, ears);
    if (set.target && !set.earphones.empty()) {
        std::vector<double> levelsDb;
        levelsDb.reserve(set.earphones.size());
        for (const EarphoneCurve& earphone : set.earphones) {
            levelsDb.push_back(set.isCalibrated ? alignedLevel(earphone.mean()) : 0);
        }
        const GridLevels target = set.target->mean();
        chart.curves
            .emplace_back(levelCurve(*set.target, set.target->rangeHz, target, {},
                                     raised(flat, alignedLevel(target) - meanOf(levelsDb))))
            .stroke = Stroke::Guide;
    }
    fixLevelRange(chart, 35);
    chart.note = noteOn(chart, !set.isCalibrated);
    return chart;
}

Chart errorChart(const CurveSet& set, EarsShown ears) {
    if (!set.target || set.earphones.empty()) {
        return {};
    }
    Chart chart = overFrequency(phrase("Error against {}", set.target->name),
                                phrase("Response minus target (dB)"));
    addEarphones(chart, set, set.target->mean(), set.target->rangeHz, true, ears);
    chart.curves.push_back({.points = {{20, 0}, {20'000, 0}}, .stroke = Stroke::Guide});
    fixLevelRange(chart, 25);
    chart.note = noteOn(chart, true);
    return chart;
}

Chart balanceChart(const CurveSet& set) {
    Chart chart = overFrequency(phrase("Balance"), phrase("Left minus right (dB)"));
    chart.xRange = {99, 10'100};
    chart.yRange = {-3, 3};
    chart.note = phrase("In third octaves.");
    for (std::size_t series = 0; series < set.earphones.size(); ++series) {
        if (const std::optional<Balance> balance = balanceOf(set.earphones[series])) {
            chart.curves.push_back({set.earphones[series].name, balance->bandsDb, series});
        }
    }
    return chart;
}

Chart distortionChart(const CurveSet& set) {
    // The points are a twelfth of an octave apart, unless some were lost in the noise.
    constexpr double kLargestStep = 1.09;
    Chart chart = overFrequency(phrase("Harmonic distortion"), phrase("Harmonics 2 to 5 (%)"));
    chart.yRange = {0, 0.1};
    for (std::size_t series = 0; series < set.earphones.size(); ++series) {
        const EarphoneCurve& earphone = set.earphones[series];
        for (const Ear ear : earphone.ears()) {
            const auto seatings = earphone.seatingsOf(ear);
            const Seating* const fullest = std::ranges::max(
                seatings, {}, [](const Seating* each) { return each->distortion.size(); });
            double lastHz = 0;
            for (const Point point : fullest->distortion) {
                if (!Interval{20, 20'000}.contains(point.x)) {
                    continue;
                }
                if (point.x > kLargestStep * std::exchange(lastHz, point.x)) {
                    chart.curves.push_back(
                        {earphone.name,
                         {},
                         series,
                         ear == earphone.ears().front() ? Stroke::Full : Stroke::Thin,
                         nameOfEar(ear)});
                }
                chart.curves.back().points.push_back(point);
            }
        }
    }
    chart.note = phrase("At the level of the sweep, for one seating. A line breaks off where the "
                        "harmonics are lost in the noise.") +
                 ' ' + noteOn(chart, false);
    return chart;
}

} // namespace

Chart curveChart(const CurveSet& set, CurveView view, EarsShown ears) {
    switch (view) {
    case CurveView::Error:
        return errorChart(set, ears);
    case CurveView::Balance:
        return balanceChart(set);
    case CurveView::Distortion:
        return distortionChart(set);
    case CurveView::Response:
        break;
    }
    return responseChart(set, ears);
}

std::vector<Chart> curveCharts(const CurveSet& set, EarsShown ears) {
    std::vector<Chart> charts;
    for (const auto& [key, view] : kCurveViews) {
        if (Chart chart = curveChart(set, view, ears); !chart.curves.empty()) {
            charts.push_back(std::move(chart));
        }
    }
    return charts;
}

std::string whyNoCurves(CurveView view) {
    const std::array reasons{phrase("Add an earphone's impulse response or curve first."),
                             phrase("The error needs a target. Choose one."),
                             phrase("The balance needs both ears of an earphone. Add the other."),
                             phrase("Distortion is known only of responses that Auricle took from "
                                    "a sweep, and only where it stands out from the noise.")};
    return reasons.at(static_cast<std::size_t>(view));
}

} // namespace auricle
