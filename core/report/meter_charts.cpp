#include "core/report/meter_charts.h"

#include "core/language.h"
#include "core/metrics/bark.h"
#include "core/text.h"

#include <ranges>

namespace auricle {
namespace {

std::string channelName(std::size_t channel, const Measurement& measurement) {
    return measurement.channels.empty() ? "" : phrase("Channel {}", channel + 1);
}

/// With more channels than two, the one that counts stands for all.
std::vector<std::size_t> shownChannels(const Measurement& measurement) {
    if (measurement.channels.size() == 2) {
        return {measurement.channel, 1 - measurement.channel};
    }
    return {measurement.channel};
}

Chart patternChart(const Measurement& measurement, const ModelDescription& info) {
    const Pattern& pattern = measurement.pattern;
    Chart chart{.xTitle = axisTitleOf(info.pattern[0]),
                .yTitle = axisTitleOf(info.pattern[1]),
                .xRange = Interval{0, 24},
                .yRange = Interval{0, 0}};
    if (pattern.time) {
        chart.yTitle += phrase(" at the loudest instant, {:.3f} s", pattern.time->count());
    }
    if (!measurement.channels.empty()) {
        chart.yTitle += phrase(", channel {}", measurement.channel + 1);
    }
    for (std::size_t column = 0; column < pattern.columns.size(); ++column) {
        Curve& curve = chart.curves.emplace_back();
        curve.name = pattern.columns.size() > 1 ? translated(info.pattern[column + 1].name) : "";
        for (std::size_t index = 0; index < pattern.places.size(); ++index) {
            curve.points.push_back({pattern.places[index], pattern.columns[column][index]});
        }
    }
    for (const double bark : measurement.contributingBark) {
        chart.spots.push_back({{bark, interpolate(chart.curves.back().points, bark)},
                               {},
                               fmt::format("{} Bark", bark),
                               chart.spots.size() < 3});
    }
    return chart;
}

} // namespace

std::string axisTitleOf(const Quantity& quantity) {
    return fmt::format("{} ({})", translated(quantity.name), quantity.unit);
}

std::string describeContributingBands(const Reading& reading) {
    std::vector<std::string> bands;
    for (const double bark : reading.contributingBark | std::views::take(4)) {
        bands.push_back(fmt::format("{} ({} Hz)", bark, kHalfBarkHz.at(std::lround(2 * bark))));
    }
    return bands.empty() ? "-" : listed(bands);
}

void MeterCharts::addRow(Seconds time, std::span<const std::optional<float>> row) {
    m_outlines.resize(row.size());
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (row[column]) {
            m_outlines[column].add({time.count(), *row[column]});
        }
    }
}

std::vector<Chart> MeterCharts::charts(const Measurement& measurement,
                                       const std::string& title) const {
    const ModelDescription& info = *m_settings.model;
    std::vector<Chart> charts;
    addTimeCharts(charts, measurement);
    if (!info.pattern.empty()) {
        charts.push_back(patternChart(measurement, info));
    }
    charts.front().title = title;
    charts.back().note =
        fmt::format("{}; {}.", translated(info.title), m_settings.calibration.describe());
    return charts;
}

void MeterCharts::addTimeCharts(std::vector<Chart>& charts, const Measurement& measurement) const {
    const std::vector<Quantity>& quantities = m_settings.model->curve;
    for (std::size_t column = 0; column < quantities.size(); ++column) {
        const Quantity& quantity = quantities[column];
        const bool sharesChart = column > 0 && quantity.unit == quantities[column - 1].unit;
        if (sharesChart) {
            charts.back().yTitle = phrase("Loudness ({})", quantity.unit);
        } else {
            charts.push_back({.xTitle = phrase("Time (s)"),
                              .yTitle = axisTitleOf(quantity),
                              .xRange = Interval{0, measurement.duration.count()},
                              .yRange = m_settings.model->input == MeterInput::FullScale
                                            ? std::nullopt
                                            : std::optional(Interval{0, 0})});
        }
        const bool isOneOfSeveral =
            std::ranges::count(quantities, quantity.unit, &Quantity::unit) > 1;
        std::vector<Curve>& curves = charts.back().curves;
        for (const std::size_t channel : shownChannels(measurement)) {
            const std::size_t index = channel * quantities.size() + column;
            // The smoothest curve comes last in a row, and should stand out.
            curves.insert(
                isOneOfSeveral ? curves.begin() : curves.end(),
                {isOneOfSeveral ? translated(quantity.name) : channelName(channel, measurement),
                 index < m_outlines.size() ? m_outlines[index].points() : std::vector<Point>()});
        }
    }
}

} // namespace auricle
