#include "core/metrics/roughness/contributing_bands.h"

#include <algorithm>
#include <cmath>

namespace auricle {
namespace {

/// Bands are correlated with those this many places away, which is one Bark.
constexpr std::size_t kBandsPerBark = 2;

template <std::size_t Size>
double medianOfFirst(std::array<double, Size> values, std::int64_t count) {
    std::sort(values.begin(), values.begin() + count);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

} // namespace

void ContributingBands::add(const RoughnessPattern& pattern) {
    for (std::size_t index = 0; index < kHalfBarkBands; ++index) {
        const BandRoughness& now = pattern[index];
        Band& band = m_bands[index];
        band.recent[m_blocks % kMedianBlocks] = now.roughness;
        if (m_blocks + 1 >= kMedianBlocks) {
            band.medians += medianOfFirst(band.recent, kMedianBlocks);
        }
        band.power += now.power;
        band.ownPower += now.ownPower;
        band.squaredCorrelation += std::pow(now.correlation, 2);
        band.squaredDepth += std::pow(now.depth, 2);
        band.sharedSquaredDepth += std::pow(now.depth * now.correlation, 2);
    }
    ++m_blocks;
}

double ContributingBands::lastingAsper(std::size_t band) const {
    const Band& sums = m_bands[band];
    const double median = m_blocks < kMedianBlocks
                              ? medianOfFirst(sums.recent, m_blocks)
                              : sums.medians / static_cast<double>(m_blocks - kMedianBlocks + 1);
    // The outermost bands have a neighbour on one side only, so its correlation counts twice.
    const bool isOutermost = band < kBandsPerBark || band + kBandsPerBark >= kHalfBarkBands;
    return m_asperConstant * median *
           (isOutermost ? sums.squaredCorrelation / static_cast<double>(m_blocks) : 1);
}

/// Noise leaves a little roughness by chance, but not a modulation that the neighbours share.
double ContributingBands::leastAsper(std::size_t band) const {
    return m_bands[band].sharedSquaredDepth >= 0.9 * m_bands[band].squaredDepth ? 0.001 : 0.003;
}

void ContributingBands::addTo(Reading& reading) const {
    constexpr std::ptrdiff_t kMostBandsOfOneCause = 12;
    std::array<double, kHalfBarkBands> asper{};
    std::array<double, kHalfBarkBands> candidates{};
    for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
        asper[band] = lastingAsper(band);
        // A band that is excited mainly from outside is no cause, however deep the modulation.
        const bool isOwn = 2 * m_bands[band].ownPower >= m_bands[band].power;
        candidates[band] = isOwn && asper[band] >= leastAsper(band) ? asper[band] : 0;
    }
    const double strongest = std::ranges::max(candidates);
    if (strongest == 0) {
        return;
    }
    reading.isSpread = std::ranges::count_if(asper, [strongest](double own) {
                           return own > strongest / 4;
                       }) > kMostBandsOfOneCause;
    if (reading.isSpread) {
        return;
    }
    std::multimap<double, double, std::greater<>> peaks;
    for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
        const auto* const highest = std::max_element(
            &candidates[band - std::min(band, kBandsPerBark)],
            candidates.data() + std::min(band + kBandsPerBark + 1, kHalfBarkBands));
        if (highest == &candidates[band] && candidates[band] >= strongest / 3) {
            peaks.emplace(candidates[band], centreBarkOf(band));
        }
    }
    reading.contributingBark.resize(peaks.size());
    std::ranges::transform(peaks, reading.contributingBark.begin(),
                           [](const auto& peak) { return peak.second; });
}

} // namespace auricle
