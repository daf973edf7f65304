#pragma once

#include <span>
#include <vector>

namespace auricle {

/// The peak of one channel between its samples, after annex 2 of ITU-R BS.1770: at four times the
/// rate, or twice from 96 kHz. From 192 kHz the samples suffice.
class TruePeak {
public:
    explicit TruePeak(int rateHz);

    void push(std::span<const float> samples);
    /// With full scale at 1.
    float peak() const { return m_peak; }

private:
    /// The taps for each place between two samples.
    std::vector<std::vector<float>> m_phases;
    /// Between calls, those that the next values still need.
    std::vector<float> m_samples;
    std::vector<float> m_between;
    float m_peak = 0;
};

} // namespace auricle
