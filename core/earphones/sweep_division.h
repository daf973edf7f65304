#pragma once

#include "core/dsp/float_fft.h"
#include "core/dsp/sound.h"

#include <optional>

namespace auricle {

/// Divides recordings by a sweep, in transforms so long that its harmonics, which come out early,
/// cannot wrap round into the response.
class SweepDivision {
public:
    SweepDivision(const Sound& sweep, int channel, FrameIndex recordingFrames);

    IndexRange soundingRange() const { return m_sounding; }
    /// Nothing unless the sweep rises exponentially from 250 Hz to 2 kHz.
    std::optional<double> secondsPerOctave() const { return m_secondsPerOctave; }

    void divide(const Sound& recording, int channel);
    /// Of the last division. Times count from the sweep's start, and may be negative.
    FrameIndex peak() const;
    std::vector<double> response(IndexRange range) const;

private:
    FrameIndex m_size;
    ForwardRealFft m_fft;
    std::vector<Bin> m_reciprocal;
    /// Lies in the input of `m_fft`.
    std::span<const float> m_response;
    IndexRange m_sounding;
    std::optional<double> m_secondsPerOctave;
};

/// Fills the transform's input with one channel and zeros, and runs it.
std::span<const Bin> transformChannel(ForwardRealFft& fft, const Sound& sound, int channel);

} // namespace auricle
