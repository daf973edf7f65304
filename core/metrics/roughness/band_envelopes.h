#pragma once

#include "core/dsp/float_fft.h"

#include <map>
#include <vector>

namespace auricle {

/// In dB/Bark: how a component's excitation falls towards higher bands.
double upperSlopeDbPerBark(double hertz, double levelDb);

/// Splits a block of sound at 44.1 kHz into the ear's excitation of bands, and analyses their
/// Hilbert envelopes.
class BandEnvelopes {
public:
    /// One value for each bin, and a vector's worth of zeros after the last.
    struct Bins {
        std::vector<float> bark;
        /// The block's transform to pascals RMS behind the outer ear.
        std::vector<float> gain;
        std::vector<float> thresholdPower;
        /// The upper slope at 1 Pa, and in this block.
        std::vector<float> slopeAtOnePascal;
        std::vector<float> slope;
        std::vector<float> real;
        std::vector<float> imaginary;
    };

    struct Envelope {
        /// In Pa², the window's broadening undone.
        double power = 0;
        /// Of that, the part that comes from components inside the band.
        double ownPower = 0;
        /// The envelope's transform below 640 Hz; empty if the band is inaudible.
        std::span<const Bin> spectrum{};
    };

    explicit BandEnvelopes(std::size_t blockSize);

    std::size_t modulationBins() const { return m_modulationBins; }
    void setBlock(std::span<const float> pascals);
    /// Components further than `reachBark` outside the band do not excite it. The result is valid
    /// until the next call.
    Envelope analyse(double centreBark, double reachBark);

private:
    struct Transforms {
        InverseComplexFft toTime;
        ForwardRealFft toModulation;
    };

    std::size_t binAbove(double bark) const;

    std::size_t m_modulationBins;
    std::vector<float> m_window;
    double m_noiseBandwidthBins = 0;
    ForwardRealFft m_fft;
    std::size_t m_binCount;
    Bins m_bins;
    std::vector<Bin> m_excitation;
    std::vector<float> m_groupPowers;
    std::map<std::size_t, Transforms> m_transforms;
};

} // namespace auricle
