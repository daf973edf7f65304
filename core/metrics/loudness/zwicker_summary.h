#pragma once

#include "core/metrics/loudness/upper_slopes.h"
#include "core/metrics/meter.h"
#include "core/metrics/models.h"
#include "core/metrics/percentiles.h"

namespace auricle {

/// What the models after Zwicker give.
constexpr Quantity kSone{"sone", marked("Loudness"), "sone"};
constexpr Quantity kMaxSone{"max_sone", marked("Maximum"), "sone"};
constexpr Quantity kN5{"n5_sone", "N5", "sone"};
constexpr Quantity kN10{"n10_sone", "N10", "sone"};
constexpr Quantity kN50{"n50_sone", "N50", "sone"};
constexpr Quantity kN90{"n90_sone", "N90", "sone"};
constexpr Quantity kSonePerBark{"sone_per_bark", marked("Specific loudness"), "sone/Bark"};
constexpr Text kLoudestChannelCounts =
    marked("Each channel is measured alone, and the loudest counts.");

constexpr Seconds kZwickerRowPeriod{0.002};

/// Adds the loudness level of `sone` to the reading, or the reason why there is none.
void addZwickerPhon(Reading& reading, double sone);

Pattern patternOf(const SpecificLoudness& curve);

/// The single numbers of a loudness curve.
class ZwickerSummary {
public:
    /// `area` is the loudness before temporal weighting. The pattern kept is that of the largest.
    void add(double sone, double area, std::span<const float> mainLoudness);

    /// Takes the level in phon from the value called `levelKey`.
    Reading finish(const UpperSlopes& slopes, std::string_view levelKey);

private:
    Percentiles m_percentiles;
    double m_maxSone = 0;
    std::int64_t m_rows = 0;
    double m_largestArea = -1;
    std::int64_t m_loudestRow = 0;
    std::vector<float> m_loudestMainLoudness;
};

} // namespace auricle
