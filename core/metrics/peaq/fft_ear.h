#pragma once

#include "core/dsp/float_fft.h"
#include "core/dsp/tile_matrix.h"
#include "core/metrics/peaq/bands.h"

namespace auricle::peaq {

constexpr std::size_t kFftSize = 2048;
constexpr std::size_t kFftHop = 1024;
/// The signals advance by a tile of frames at a time, and each chunk overlaps the next by a hop.
constexpr std::size_t kChunkHop = kTileFrames * kFftHop;
constexpr std::size_t kChunkSize = kChunkHop + kFftHop;

/// The lines below half the rate.
struct alignas(64) PowerSpectrum : std::array<float, kFftSize / 2> {};

/// The constants of the FFT ear model at one resolution.
struct FftModel {
    /// 109 bands for the Basic version, and 55 for the Advanced.
    static const FftModel& quarterBark();
    static const FftModel& halfBark();

    double stepBark;
    BandScale scale;
    /// From unweighted lines to bands, with the ear's weights.
    TileMatrix grouping;
    BandValues forwardMaskingPole;
    /// One over the mask's share of the excitation.
    BandValues maskOffset;
    /// The upper slope at 0 dB, and the sum of the lower slope's gains.
    BandValues upperSlopeDb;
    BandValues lowerGainSum;
    /// One over what spreading makes of a pattern of ones.
    BandValues normalisation;
};

/// The FFT ear model on one channel of one signal.
class FftEar {
public:
    FftEar(const FftModel& model, double fullScaleSplDb);

    /// Takes a chunk, and finds its frames' spectra.
    void transform(std::span<const float> samples);
    /// Goes on from those to their excitation.
    void excite();
    /// The difference between the magnitudes of this signal's spectra and another's, by band.
    void findNoise(const FftEar& other, std::span<BandValues> noise);

    /// Without the ear's weighting.
    const PowerSpectrum& spectrum(std::size_t frame) const { return m_spectra[frame]; }
    std::span<EarFrame> frames() { return m_frames; }

private:
    const FftModel& m_model;
    std::vector<float> m_window;
    ForwardRealFft m_fft{kFftSize};
    std::vector<PowerSpectrum> m_spectra;
    std::vector<Tile> m_lines;
    std::vector<Tile> m_differences;
    std::vector<Tile> m_bands;
    std::vector<EarFrame> m_frames;
    BandValues m_forwardMasking{};
};

} // namespace auricle::peaq
