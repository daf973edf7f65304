#pragma once

#include "core/dsp/tile_matrix.h"

namespace auricle {

/// Glasberg and Moore's auditory filters and compression, for one ear.
class ExcitationModel {
public:
    /// N' = C ((G E + A)^alpha - A^alpha), and less below the threshold.
    struct Filter {
        float threshold;
        float gain;
        float a;
        float alpha;
        float aToAlpha;
        /// For each component below the centre, the binary logarithm of exp(-p |g|).
        std::vector<float> exponents;
    };

    explicit ExcitationModel(std::span<const double> componentsHz);

    /// The loudness in sone of components whose intensities are all multiplied by `powerGain`.
    Tile loudness(std::span<const Tile> intensities, float powerGain);
    /// In sone/Cam, by filter, for the last call.
    std::span<const Tile> specificLoudness() const { return m_specific; }

private:
    TileMatrix m_symmetricFilters;
    TileMatrix m_upperSkirts;
    std::vector<Filter> m_filters;
    std::vector<Tile> m_steepness;
    std::vector<Tile> m_specific;
};

} // namespace auricle
