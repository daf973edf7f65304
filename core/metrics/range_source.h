#pragma once

#include "core/dsp/sound_source.h"
#include "core/numbers.h"

namespace auricle {

/// A stretch of another source, between the frames nearest to two times.
class RangeSource : public SoundSource {
public:
    /// The end may be infinite.
    RangeSource(SoundSource& source, Interval seconds);

    SoundShape shape() const override;
    std::span<const float> next() override;

    Seconds start() const { return toSeconds(m_range.begin, m_source.shape().rateHz); }
    /// How far the other source has been read, which is its length if it ended within the range.
    Seconds readSoFar() const { return toSeconds(m_read, m_source.shape().rateHz); }
    /// Of the 20 ms before the stretch.
    double peakBefore() const { return m_peakBefore; }

private:
    SoundSource& m_source;
    IndexRange m_range;
    FrameIndex m_read = 0;
    float m_peakBefore = 0;
};

} // namespace auricle
