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

/// What every figure of one channel says after its quantity.
std::string channelSuffix(const Measurement& measurement) {
    return measurement.channels.empty() ? "" : phrase(", channel {}", measurement.channel + 1);
}

std::vector<Chart> patternCharts(const Measurement& measurement, const ModelDescription& info) {
    const Pattern& pattern = measurement.pattern;
    const auto quantities = std::span(info.pattern).subspan(1);
    std::vector<Chart> charts;
    for (std::size_t column = 0; column < quantities.size(); ++column) {
        const Quantity& quantity = quantities[column];
        if (column == 0 || quantity.unit != quantities[column - 1].unit) {
            const std::string instant =
                pattern.time ? phrase(" at the loudest instant, {:.3f} s", pattern.time->count())
                             : "";
            charts.push_back(
                {.xTitle = axisTitleOf(info.pattern[0]),
                 .yTitle = axisTitleOf(quantity) + instant + channelSuffix(measurement),
                 .xRange = Interval{0, 24},
                 .yRange = Interval{0, 0}});
        }
        // A sound that is too short has no pattern.
        if (column < pattern.columns.size()) {
            Curve& curve = charts.back().curves.emplace_back();
            curve.name = quantities.size() > 1 ? translated(quantity.name) : "";
            for (std::size_t index = 0; index < pattern.places.size(); ++index) {
                curve.points.push_back({pattern.places[index], pattern.columns[column][index]});
            }
        }
    }
    Chart& first = charts.front();
    for (const double bark : measurement.contributingBark) {
        first.spots.push_back({{bark, interpolate(first.curves.back().points, bark)},
                               {},
                               fmt::format("{} Bark", bark),
                               first.spots.size() < 3});
    }
    if (measurement.isSpread) {
        first.note = phrase("The roughness is spread over many bands, so none is named.");
    }
    return charts;
}

void addToOutlines(std::vector<CurveOutline>& outlines, Seconds time,
                   std::span<const std::optional<float>> row) {
    outlines.resize(row.size());
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (row[column]) {
            outlines[column].add({time.count(), *row[column]});
        }
    }
}

Interval secondsOf(const Measurement& measurement) {
    return {measurement.start.count(), (measurement.start + measurement.duration).count()};
}

} // namespace

std::string axisTitleOf(const Quantity& quantity) {
    return fmt::format("{} ({})", translated(quantity.name), quantity.unit);
}

std::string describeContributingBands(const Reading& reading) {
    if (reading.isSpread) {
        return phrase("spread");
    }
    std::vector<std::string> bands;
    for (const double bark : reading.contributingBark | std::views::take(4)) {
        bands.push_back(fmt::format("{} ({} Hz)", bark, kHalfBarkHz.at(std::lround(2 * bark))));
    }
    return bands.empty() ? "-" : listed(bands);
}

void MeterCharts::addRow(Seconds time, std::span<const std::optional<float>> row) {
    addToOutlines(m_outlines, time, row);
}

void MeterCharts::addBandLevels(Seconds time, std::span<const std::optional<float>> row) {
    // A filter rings on far below the threshold of hearing, which would fill the figure.
    CurveRows audible(row.size());
    std::ranges::transform(row, audible.begin(), [](std::optional<float> levelDb) {
        return std::max(levelDb.value_or(0), 0.0F);
    });
    addToOutlines(m_bandOutlines, time, audible);
}

Chart MeterCharts::bandChart(const Measurement& measurement) const {
    constexpr std::size_t kMostCurves = 3;
    // Nearer bands overlap, and would show the same sound again.
    constexpr std::ptrdiff_t kBandsApart = 4;
    const std::span<const double> centresHz = m_settings.model->bandCentresHz;
    const auto outlines =
        std::span(m_bandOutlines).subspan(measurement.channel * centresHz.size(), centresHz.size());
    std::multimap<double, std::ptrdiff_t, std::greater<>> byPeak;
    for (std::ptrdiff_t band = 0; band < std::ssize(outlines); ++band) {
        byPeak.emplace(std::ranges::max(outlines[band].points(), {}, &Point::y).y, band);
    }
    Chart chart{.xTitle = phrase("Time (s)"),
                .yTitle =
                    phrase("Level in the strongest bands (dB SPL)") + channelSuffix(measurement),
                .xRange = secondsOf(measurement)};
    std::vector<std::ptrdiff_t> shown;
    for (const std::ptrdiff_t band : byPeak | std::views::values) {
        const auto isNear = [band](std::ptrdiff_t other) {
            return std::abs(band - other) < kBandsApart;
        };
        if (shown.size() < kMostCurves && std::ranges::none_of(shown, isNear)) {
            shown.push_back(band);
            chart.curves.push_back(
                {fmt::format("{} Hz", centresHz[band]), outlines[band].points()});
        }
    }
    return chart;
}

std::vector<Chart> MeterCharts::charts(const Measurement& measurement,
                                       const std::string& title) const {
    const ModelDescription& info = *m_settings.model;
    std::vector<Chart> charts;
    addTimeCharts(charts, measurement);
    if (!m_bandOutlines.empty()) {
        charts.push_back(bandChart(measurement));
    }
    if (!info.pattern.empty()) {
        std::ranges::move(patternCharts(measurement, info), std::back_inserter(charts));
    }
    charts.front().title = title;
    charts.back().note =
        fmt::format("{}; {}.", translated(info.title), m_settings.calibration.describe());
    if (m_settings.rangeSeconds) {
        charts.back().note += ' ' + describeTimeRange(*m_settings.rangeSeconds);
    }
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
                              .xRange = secondsOf(measurement),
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
