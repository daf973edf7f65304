#include "core/metrics/roughness/partial_roughness.h"

#include "core/dsp/sample_kernels.h"
#include "core/metrics/models.h"
#include "core/metrics/roughness/roughness_tables.h"

namespace auricle {
namespace {

/// The paper's rule: pairs of bands share a weighting, which moves between three curves.
double modulationWeight(std::size_t band, double hertz) {
    const std::size_t evenNumber = band / 2 * 2 + 2;
    const double towardsMiddle = std::clamp((static_cast<double>(evenNumber) - 4) / 12, 0.0, 1.0);
    const double towardsHigh = std::clamp((static_cast<double>(evenNumber) - 20) / 22, 0.0, 1.0);
    return std::lerp(std::lerp(interpolate(roughness::kLowModulationWeights, hertz),
                               interpolate(roughness::kMiddleModulationWeights, hertz),
                               towardsMiddle),
                     interpolate(roughness::kHighModulationWeights, hertz), towardsHigh);
}

/// The real part of the inner product, which by Parseval's theorem is that of the envelopes.
float productOf(std::span<const Bin> a, std::span<const Bin> b) {
    return innerProduct({reinterpret_cast<const float*>(a.data()), 2 * a.size()},
                        {reinterpret_cast<const float*>(b.data()), 2 * b.size()});
}

} // namespace

PartialRoughness::PartialRoughness(std::size_t blockSize) : m_envelopes(blockSize) {
    for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
        m_modulations[band].resize(m_envelopes.modulationBins());
        for (std::size_t bin = 0; bin < m_envelopes.modulationBins(); ++bin) {
            const double hertz =
                static_cast<double>(bin * kRoughnessRateHz) / static_cast<double>(blockSize);
            m_weights[band].push_back(static_cast<float>(modulationWeight(band, hertz)));
        }
    }
}

RoughnessPattern PartialRoughness::pattern(Slopes slopes) {
    RoughnessPattern bands{};
    for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
        const auto [power, ownPower, spectrum] =
            m_envelopes.analyse(centreBarkOf(band), slopes == Slopes::Short ? 1 : 25);
        bands[band] = {.depth = spectrum.empty() ? 0 : weighModulation(band, spectrum),
                       .correlation = 1,
                       .power = power,
                       .ownPower = ownPower};
    }
    // Next neighbours overlap by half, and so would correlate even in noise.
    for (std::size_t band = 0; band + 2 < kHalfBarkBands; ++band) {
        const double correlation = bands[band].depth > 0 && bands[band + 2].depth > 0
                                       ? productOf(m_modulations[band], m_modulations[band + 2])
                                       : 0;
        bands[band].correlation *= correlation;
        bands[band + 2].correlation *= correlation;
    }
    for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
        bands[band].roughness = interpolate(roughness::kBandWeights, centreBarkOf(band)) *
                                std::pow(bands[band].depth * bands[band].correlation, 2);
    }
    return bands;
}

double PartialRoughness::weighModulation(std::size_t band, std::span<const Bin> envelope) {
    std::vector<Bin>& modulation = m_modulations[band];
    const std::vector<float>& weights = m_weights[band];
    const float perMean = 1 / envelope[0].real();
    std::ranges::transform(envelope, weights, modulation.begin(),
                           [perMean](Bin bin, float weight) { return bin * (weight * perMean); });
    // The Blackman window is itself an envelope, and would make a steady tone rough.
    modulation[1] -= weights[1] * (-0.25F / 0.42F);
    modulation[2] -= weights[2] * (0.04F / 0.42F);

    const float length = std::sqrt(productOf(modulation, modulation));
    const float perLength = length > 0 ? 1 / length : 0;
    std::ranges::for_each(modulation, [perLength](Bin& bin) { bin *= perLength; });
    return std::min(1.0, std::numbers::sqrt2 * length);
}

} // namespace auricle
