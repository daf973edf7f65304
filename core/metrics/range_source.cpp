#include "core/metrics/range_source.h"

#include "core/dsp/sample_kernels.h"

#include <algorithm>
#include <utility>

namespace auricle {

RangeSource::RangeSource(SoundSource& source, Interval seconds)
    : m_source(source),
      m_range{toFrames(Seconds(seconds.low), source.shape().rateHz),
              std::isfinite(seconds.high) ? toFrames(Seconds(seconds.high), source.shape().rateHz)
                                          : std::numeric_limits<FrameIndex>::max()} {}

SoundShape RangeSource::shape() const {
    SoundShape own = m_source.shape();
    own.expectedFrames = std::clamp(own.expectedFrames, m_range.begin, m_range.end) - m_range.begin;
    return own;
}

std::span<const float> RangeSource::next() {
    const SoundShape whole = m_source.shape();
    while (m_read < m_range.end) {
        const std::span<const float> block = m_source.next();
        if (block.empty()) {
            break;
        }
        const FrameIndex first = std::exchange(m_read, m_read + std::ssize(block) / whole.channels);
        const auto within = [&](IndexRange range) {
            const FrameIndex begin = std::clamp(range.begin, first, m_read) - first;
            const FrameIndex end = std::clamp(range.end, first, m_read) - first;
            return block.subspan(begin * whole.channels, (end - begin) * whole.channels);
        };
        m_peakBefore = std::max(m_peakBefore,
                                peakOf(within({m_range.begin - whole.rateHz / 50, m_range.begin})));
        if (const std::span<const float> kept = within(m_range); !kept.empty()) {
            return kept;
        }
    }
    return {};
}

} // namespace auricle
