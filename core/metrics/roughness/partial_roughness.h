#pragma once

#include "core/metrics/bark.h"
#include "core/metrics/roughness/band_envelopes.h"

namespace auricle {

struct BandRoughness {
    double depth = 0;
    /// The product of the correlations with the bands one Bark below and above.
    double correlation = 0;
    /// Before calibration to asper.
    double roughness = 0;
    double power = 0;
    double ownPower = 0;
};

using RoughnessPattern = std::array<BandRoughness, kHalfBarkBands>;

/// How far the slopes of excitation reach.
enum class Slopes {
    Full,
    /// One Bark: the paper's variant, which locates a modulation but does not add up to a
    /// roughness.
    Short
};

/// Jeong, Kim and Ih's "Calculation model of roughness for searching roughness-contributed
/// components" for one block. docs/meters.md lists where it departs from the printed equations.
class PartialRoughness {
public:
    explicit PartialRoughness(std::size_t blockSize);

    void setBlock(std::span<const float> pascals) { m_envelopes.setBlock(pascals); }
    RoughnessPattern pattern(Slopes slopes);

private:
    /// Stores the band's weighted modulation at unit length, and returns its depth.
    double weighModulation(std::size_t band, std::span<const Bin> envelope);

    BandEnvelopes m_envelopes;
    std::array<std::vector<float>, kHalfBarkBands> m_weights;
    std::array<std::vector<Bin>, kHalfBarkBands> m_modulations;
};

} // namespace auricle
