#pragma once

#include "core/chart.h"
#include "core/metrics/measure.h"

namespace auricle {

/// "Loudness (sone)".
std::string axisTitleOf(const Quantity& quantity);
/// The strongest few, in Bark and hertz, or else that the roughness is spread.
std::string describeContributingBands(const Reading& reading);

/// Follows a measurement's curves in bounded memory, in order to draw them.
class MeterCharts {
public:
    explicit MeterCharts(const MeterSettings& settings) : m_settings(settings) {}

    /// Each as a CurveSink.
    void addRow(Seconds time, std::span<const std::optional<float>> row);
    void addBandLevels(Seconds time, std::span<const std::optional<float>> row);

    /// The curves over time, then the patterns over frequency.
    std::vector<Chart> charts(const Measurement& measurement, const std::string& title) const;

private:
    void addTimeCharts(std::vector<Chart>& charts, const Measurement& measurement) const;
    Chart bandChart(const Measurement& measurement) const;

    MeterSettings m_settings;
    std::vector<CurveOutline> m_outlines;
    std::vector<CurveOutline> m_bandOutlines;
};

} // namespace auricle
