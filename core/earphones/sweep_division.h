#pragma once

#include "core/dsp/float_fft.h"
#include "core/dsp/sound.h"
#include "core/numbers.h"

#include <optional>

namespace auricle {

/// Divides recordings by a sweep, in transforms so long that its harmonics, which come out early,
/// cannot wrap round into the response.
class SweepDivision {
public:
    SweepDivision(const Sound& sweep, int channel, FrameIndex recordingFrames);

    int rateHz() const { return m_rateHz; }
    IndexRange soundingRange() const { return m_sounding; }
    Interval bandHz() const { return m_bandHz; }
    /// When the sweep passes a frequency, from the start of its file.
    Seconds timeAt(double hertz) const;
    /// Nothing unless the sweep rises exponentially from 250 Hz to 2 kHz.
    std::optional<double> secondsPerOctave() const { return m_secondsPerOctave; }

    /// Drift can be taken out only if the sweep has `secondsPerOctave`.
    void divide(const Sound& recording, int channel, double driftPpm = 0);
    /// Of the last division. Times count from the sweep's start, and may be negative.
    FrameIndex peak() const;
    /// That one and those of other sweeps within 20 dB of it, in order of time. A weaker one is
    /// taken for crosstalk from the other ear's turn.
    std::vector<FrameIndex> peaks() const;
    std::vector<double> response(IndexRange range) const;

private:
    std::size_t binOf(double hertz) const;
    FrameIndex timeOfIndex(FrameIndex index) const;

    int m_rateHz;
    FrameIndex m_size;
    ForwardRealFft m_fft;
    std::vector<Bin> m_reciprocal;
    /// Lies in the input of `m_fft`.
    std::span<const float> m_response;
    IndexRange m_sounding;
    Interval m_bandHz;
    std::optional<double> m_secondsPerOctave;
};

/// Fills the transform's input with one channel and zeros, and runs it.
std::span<const Bin> transformChannel(ForwardRealFft& fft, const Sound& sound, int channel);

} // namespace auricle
