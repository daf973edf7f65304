#include "core/metrics/percentiles.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace auricle {

void Percentiles::add(float value) {
    constexpr std::size_t kMostExact = std::size_t{1} << 18U;
    if (m_recent.size() == kMostExact) {
        roundIntoCounts();
    }
    m_recent.push_back(value);
}

std::optional<double> Percentiles::exceeded(double percent) {
    if (m_counted > 0) {
        roundIntoCounts();
    }
    const std::int64_t count = m_counted + std::ssize(m_recent);
    if (count == 0) {
        return std::nullopt;
    }
    const double position = (1 - percent / 100) * static_cast<double>(count - 1);
    const auto rank = static_cast<std::int64_t>(position);
    const auto valueAt = [&](std::int64_t place) -> double {
        if (m_counts.empty()) {
            std::ranges::nth_element(m_recent, m_recent.begin() + place);
            return m_recent[place];
        }
        return std::ranges::find_if(m_counts,
                                    [&](const auto& entry) { return (place -= entry.second) < 0; })
            ->first;
    };
    return std::lerp(valueAt(rank), valueAt(std::min(rank + 1, count - 1)),
                     position - static_cast<double>(rank));
}

void Percentiles::roundIntoCounts() {
    for (const float value : m_recent) {
        ++m_counts[std::bit_cast<float>((std::bit_cast<std::uint32_t>(value) + 0x800U) & ~0xFFFU)];
    }
    m_counted += std::ssize(m_recent);
    m_recent.clear();
}

} // namespace auricle
