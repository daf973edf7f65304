#pragma once

#include "core/metrics/meter.h"
#include "core/metrics/roughness/partial_roughness.h"

namespace auricle {

/// Finds the bands that cause a sound's roughness, from its blocks' short-sloped patterns. The
/// paper gives no rule for that. In music every onset modulates all bands at once, so the rule
/// looks only at roughness that lasts, and names no band if many have it.
class ContributingBands {
public:
    /// The constant turns a pattern's roughness into asper.
    explicit ContributingBands(double asperConstant) : m_asperConstant(asperConstant) {}

    void add(const RoughnessPattern& pattern);
    /// Sets `contributingBark` and `isSpread`. There must have been a block.
    void addTo(Reading& reading) const;

private:
    /// Half a second of the usual blocks, which outlasts an onset.
    static constexpr std::int64_t kMedianBlocks = 11;

    struct Band {
        std::array<double, kMedianBlocks> recent{};
        /// These are sums over all blocks, or for the medians over all whole runs of them.
        double medians = 0;
        double power = 0;
        double ownPower = 0;
        double squaredCorrelation = 0;
        double squaredDepth = 0;
        double sharedSquaredDepth = 0;
    };

    double lastingAsper(std::size_t band) const;
    double leastAsper(std::size_t band) const;

    double m_asperConstant;
    std::array<Band, kHalfBarkBands> m_bands{};
    std::int64_t m_blocks = 0;
};

} // namespace auricle
