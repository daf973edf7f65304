#pragma once

#include "core/dsp/biquad_pair.h"
#include "core/dsp/centred_filters.h"
#include "core/metrics/peaq/bands.h"

namespace auricle::peaq {

constexpr std::size_t kFilterBankHop = 192;

/// The Advanced version's filter-bank ear model on one channel of one signal.
class FilterBankEar {
public:
    static constexpr std::size_t kBands = 40;
    static const BandScale& scale();

    /// What the spreading over frequency keeps from one tile of steps to the next.
    struct Slopes {
        BandValues at0Db;
        /// Each band's unsmoothed ratio from band to band: three old steps, then the tile's.
        std::array<std::array<float, 3 + kTileFrames>, kBands> ratios;
    };

    explicit FilterBankEar(double fullScaleSplDb);

    /// Takes a multiple of 512 samples, and works out the frames that end within them.
    void process(std::span<const float> samples);
    std::span<EarFrame> frames() { return m_frames; }

private:
    BiquadPair m_dcRejection;
    std::vector<float> m_filtered;
    HoppedSignal m_hopped;
    CentredFilters m_shortFilters;
    /// The long filters of the low bands run at a quarter of the rate.
    HoppedSignal m_slowHopped;
    CentredFilters m_longFilters;
    std::vector<Tile> m_real;
    std::vector<Tile> m_imaginary;
    Slopes m_slopes{};
    /// The energies of the steps that a frame still needs, band by band.
    std::vector<float> m_steps;
    BandValues m_forwardMaskingPole;
    BandValues m_forwardMasking{};
    std::vector<EarFrame> m_frames;
};

} // namespace auricle::peaq
