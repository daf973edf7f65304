#include "core/metrics/loudness/zwicker_summary.h"

#include "core/facts.h"
#include "core/language.h"

#include <algorithm>

namespace auricle {

void addZwickerPhon(Reading& reading, double sone) {
    // Below this, a curve is only the tail of a decay.
    constexpr double kLeastSone = 0.0005;
    if (sone < kLeastSone) {
        reading.warnings.emplace_back(reading.find("max_sone") >= kLeastSone
                                          ? facts().mostlyInaudible()
                                          : facts().inaudible());
    } else {
        reading.values["phon"] =
            sone >= 1 ? 40 + 10 * std::log2(sone) : 40 * std::pow(sone + 0.0005, 0.35);
    }
}

Pattern patternOf(const SpecificLoudness& curve) {
    Pattern pattern{.columns = {std::vector<double>(curve.begin(), curve.end())}};
    for (std::size_t point = 1; point <= curve.size(); ++point) {
        pattern.places.push_back(static_cast<double>(point) / 10);
    }
    return pattern;
}

void ZwickerSummary::add(double sone, double area, std::span<const float> mainLoudness) {
    m_percentiles.add(static_cast<float>(sone));
    m_maxSone = std::max(m_maxSone, sone);
    if (area > m_largestArea) {
        m_largestArea = area;
        m_loudestRow = m_rows;
        m_loudestMainLoudness.assign(mainLoudness.begin(), mainLoudness.end());
    }
    ++m_rows;
}

Reading ZwickerSummary::finish(const UpperSlopes& slopes, std::string_view levelKey) {
    if (m_rows == 0) {
        return {.warnings = {facts().underOneFrame()}};
    }
    SpecificLoudness curve{};
    slopes.area(m_loudestMainLoudness, curve);
    Reading reading{.values = {{"max_sone", m_maxSone},
                               {"n5_sone", *m_percentiles.exceeded(5)},
                               {"n10_sone", *m_percentiles.exceeded(10)},
                               {"n50_sone", *m_percentiles.exceeded(50)},
                               {"n90_sone", *m_percentiles.exceeded(90)}},
                    .pattern = patternOf(curve)};
    reading.pattern.time = m_loudestRow * kZwickerRowPeriod;
    addZwickerPhon(reading, reading.values.at(levelKey));
    return reading;
}

} // namespace auricle
