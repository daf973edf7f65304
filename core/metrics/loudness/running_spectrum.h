#pragma once

#include "core/dsp/centred_filters.h"
#include "core/dsp/float_fft.h"
#include "core/metrics/calibration.h"

namespace auricle {

/// Glasberg and Moore's outer and middle ear, and their spectrum of each millisecond from six
/// windows. The spectra are smooth, so about 120 components stand for the paper's 1280 bins.
class RunningSpectrum {
public:
    /// Rising.
    static const std::vector<double>& componentsHz();

    explicit RunningSpectrum(SoundField field);

    /// Takes one channel at 48 kHz. For every 16 frames that are complete, appends a tile for each
    /// component, with its intensity relative to 0 dB SPL.
    void push(std::span<const float> pascals, std::vector<Tile>& intensities);
    /// Appends the rest, and returns how many frames there were in all.
    std::int64_t finish(std::vector<Tile>& intensities);

private:
    /// The ear's output at a rate that suits two of the windows.
    struct Branch {
        std::vector<float> gains;
        InverseRealFft fft;
        HoppedSignal signal;
    };

    void analyseBlock(std::size_t tiles, std::vector<Tile>& intensities);

    std::vector<float> m_pending;
    FrameIndex m_samples = 0;
    ForwardRealFft m_fft;
    std::vector<Branch> m_branches;
    std::vector<CentredFilters> m_windows;
    std::vector<Tile> m_real;
    std::vector<Tile> m_imaginary;
};

} // namespace auricle
