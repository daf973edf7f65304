#include "core/metrics/loudness/true_peak.h"

#include "core/dsp/sample_kernels.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace auricle {

TruePeak::TruePeak(int rateHz) {
    // Of a sinc under a Hann window, at the higher rate.
    constexpr int kReach = 24;
    const int factor = rateHz < 96'000 ? 4 : 2;
    m_samples.resize(2 * kReach / factor - 1);
    for (int phase = 1; phase < factor && rateHz < 192'000; ++phase) {
        std::vector<float>& taps = m_phases.emplace_back();
        for (int offset = phase - kReach; offset < kReach; offset += factor) {
            const double angle = std::numbers::pi * offset;
            taps.push_back(static_cast<float>(std::sin(angle / factor) / (angle / factor) *
                                              (1 + std::cos(angle / kReach)) / 2));
        }
    }
}

void TruePeak::push(std::span<const float> samples) {
    m_peak = std::max(m_peak, peakOf(samples));
    m_samples.insert(m_samples.end(), samples.begin(), samples.end());
    m_between.resize(samples.size());
    std::vector<const float*> shifted(m_samples.size() - samples.size() + 1);
    std::iota(shifted.begin(), shifted.end(), m_samples.data());
    for (const std::vector<float>& taps : m_phases) {
        sumWeightedRows(shifted, taps, m_between);
        m_peak = std::max(m_peak, peakOf(m_between));
    }
    m_samples.erase(m_samples.begin(), m_samples.begin() + std::ssize(samples));
}

} // namespace auricle
