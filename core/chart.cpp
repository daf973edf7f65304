#include "core/chart.h"
#include <algorithm>

namespace auricle {

void CurveOutline::Stretch::include(Point point) {
    lowest = point.y < lowest.y ? point : lowest;
    highest = point.y >= highest.y ? point : highest;
}

void CurveOutline::add(Point point) {
    constexpr std::size_t kMostStretches = 1024;
    if (m_count == kMostStretches * m_pointsPerStretch) {
        for (std::size_t index = 0; index < kMostStretches / 2; ++index) {
            m_stretches[index] = m_stretches[2 * index];
            m_stretches[index].include(m_stretches[2 * index + 1].lowest);
            m_stretches[index].include(m_stretches[2 * index + 1].highest);
        }
        m_stretches.resize(kMostStretches / 2);
        m_pointsPerStretch *= 2;
    }
    if (m_count++ % m_pointsPerStretch == 0) {
        m_stretches.push_back({point, point});
    }
    m_stretches.back().include(point);
}

std::vector<Point> CurveOutline::points() const {
    std::vector<Point> outline;
    for (const auto& [lowest, highest] : m_stretches) {
        outline.push_back(lowest.x < highest.x ? lowest : highest);
        if (lowest.x != highest.x) {
            outline.push_back(lowest.x < highest.x ? highest : lowest);
        }
    }
    return outline;
}

std::vector<Chart> overlaid(const std::vector<std::pair<std::string, std::vector<Chart>>>& named) {
    if (named.size() == 1) {
        return named.front().second;
    }
    std::vector<Chart> all;
    for (const auto& [name, charts] : named) {
        for (const Chart& chart : charts) {
            auto like = std::ranges::find_if(all, [&](const Chart& other) {
                return other.xTitle == chart.xTitle && other.yTitle == chart.yTitle;
            });
            if (like == all.end()) {
                like = all.insert(like, chart);
                like->curves.clear();
                like->spots.clear();
            }
            // What holds for one thing must not stand below all.
            if (like->note != chart.note) {
                like->note.clear();
            }
            if (!chart.curves.empty()) {
                like->curves.push_back({name, chart.curves.front().points});
            }
        }
    }
    return all;
}

} // namespace auricle
