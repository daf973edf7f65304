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
        /// The stretch of the scale that it stands for among every other filter.
        float widthCam;
        std::size_t componentsBelow;
    };

    /// For a tile of filters and each component below the last of them, the binary logarithm of
    /// exp(-p |g|).
    using SkirtExponents = std::vector<Tile>;

    /// How the lower skirts pass each component.
    struct Sources {
        /// q / p, which falls as the level around the component rises.
        std::vector<Tile> steepness;
        /// The least of it over the tile, and the binary logarithm of the highest intensity.
        std::vector<float> leastSteepness;
        std::vector<float> highestLog;
    };

    /// The components must rise.
    explicit ExcitationModel(std::span<const double> componentsHz);

    /// The loudness in sone of components whose intensities are all multiplied by `powerGain`.
    Tile loudness(std::span<const Tile> intensities, float powerGain);
    /// In sone/Cam, by filter.
    std::vector<Tile> specificLoudness(std::span<const Tile> intensities, float powerGain);

private:
    /// Every other filter.
    struct Comb {
        Comb(std::span<const double> componentsHz, std::size_t firstFilter);

        TileMatrix upperSkirts;
        std::vector<Filter> filters;
        std::vector<SkirtExponents> lowerSkirts;
        std::vector<Tile> specific;
    };

    void findSources(std::span<const Tile> intensities, float powerGain);
    Tile excite(Comb& comb, std::span<const Tile> intensities, float powerGain);

    TileMatrix m_symmetricFilters;
    Sources m_sources;
    Comb m_even;
    Comb m_odd;
};

} // namespace auricle
