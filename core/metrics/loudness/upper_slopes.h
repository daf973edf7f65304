#pragma once

#include <array>
#include <span>
#include <vector>

namespace auricle {

/// In sone/Bark, at 0.1, 0.2, ..., 24 Bark.
using SpecificLoudness = std::array<float, 240>;

/// The upper edges of ISO 532-1's 21 critical bands.
constexpr std::array kIsoBandEdgesBark{0.9,  1.8,  2.8,  3.5,  4.4,  5.4,  6.6,
                                       7.9,  9.2,  10.6, 12.3, 13.8, 15.2, 16.7,
                                       18.1, 19.3, 20.6, 21.8, 22.7, 23.6, 24.0};

/// Spectral masking: each band's main loudness is a bar, from whose upper edge the curve falls.
class UpperSlopes {
public:
    struct Bar {
        double upperEdgeBark;
        /// The band of ISO 532-1, from 0, whose slopes apply while the curve crosses this bar.
        std::size_t isoBand;
    };

    explicit UpperSlopes(std::vector<Bar> bars);

    /// The exact area under the curve, in sone.
    double area(std::span<const float> mainLoudness) const;
    /// Also samples the curve.
    double area(std::span<const float> mainLoudness, SpecificLoudness& curve) const;

private:
    template <typename Visit>
    double trace(std::span<const float> mainLoudness, Visit visit) const;

    std::vector<Bar> m_bars;
};

/// After DIN 45692. The curve must not be all zero.
double sharpnessAcum(const SpecificLoudness& curve);

} // namespace auricle
