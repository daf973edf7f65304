#pragma once

#include "core/dsp/tile_fft.h"
#include "core/dsp/tile_matrix.h"
#include "core/metrics/peaq/bands.h"

namespace auricle::peaq {

constexpr std::size_t kFftSize = 2048;
constexpr std::size_t kFftHop = 1024;
/// The signals advance by a tile of frames at a time, and each chunk overlaps the next by a hop.
constexpr std::size_t kChunkHop = kTileFrames * kFftHop;
constexpr std::size_t kChunkSize = kChunkHop + kFftHop;

/// The power of the lines below half the rate in a chunk's frames, without the ear's weighting.
constexpr std::size_t kLines = kFftSize / 2;
using PowerSpectra = std::span<const Tile, kLines>;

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

/// What the channels of a signal use in turn, so that it stays in the cache.
struct FftWorkspace {
    explicit FftWorkspace(double fullScaleSplDb);

    std::vector<float> window;
    TileFft fft{kFftSize};
    /// The samples of the frames' first halves, or the squared differences of their lines.
    std::vector<Tile> tiles;
};

/// The FFT ear model on one channel of one signal.
class FftEar {
public:
    /// The workspace must outlive this.
    FftEar(const FftModel& model, FftWorkspace& workspace);

    /// Takes a chunk, and finds its frames' spectra.
    void transform(std::span<const float> samples);
    /// Goes on from those to their excitation.
    void excite();
    /// The difference between the magnitudes of this signal's spectra and another's, by band.
    void findNoise(const FftEar& other, std::span<BandValues> noise);

    PowerSpectra spectra() const { return std::span(m_lines).first<kLines>(); }
    std::span<EarFrame> frames() { return m_frames; }

private:
    const FftModel& m_model;
    FftWorkspace& m_workspace;
    std::vector<Tile> m_lines;
    std::vector<Tile> m_bands;
    std::vector<EarFrame> m_frames;
    BandValues m_forwardMasking{};
};

} // namespace auricle::peaq
