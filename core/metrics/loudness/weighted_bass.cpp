#include "core/metrics/loudness/weighted_bass.h"

#include "core/metrics/calibration.h"
#include "core/metrics/loudness/iso532_tables.h"

#include <algorithm>
#include <numeric>

namespace auricle {
namespace {

std::vector<PowerBand> thirdOctavesFrom25Hz(std::size_t count, double rateHz) {
    const double halfWidth = std::pow(10, 0.05);
    std::vector<PowerBand> bands(count);
    for (std::size_t band = 0; band < count; ++band) {
        const double centreHz = std::pow(10, 1.4 + 0.1 * static_cast<double>(band));
        bands[band] = envelopeBand(centreHz / halfWidth, centreHz, centreHz * halfWidth, rateHz);
    }
    return bands;
}

} // namespace

PowerBand envelopeBand(double lowerHz, double centreHz, double upperHz, double rateHz) {
    PowerBand design = butterworthBand(lowerHz, upperHz, rateHz);
    // Two periods leave the same ripple in every low band as 2 ms do at 1 kHz.
    const double timeConstantS = std::max(0.002, 2 / centreHz);
    const double step = 1 / (rateHz * timeConstantS);
    design.smoothingPole = 1 - step;
    design.scale *= step;
    return design;
}

WeightedBass::WeightedBass(double rateHz, std::size_t hop)
    : m_bank(thirdOctavesFrom25Hz(kThirdOctaves, rateHz), Smoothers::One, hop) {
    for (const auto& [limitDb, weightsDb] : iso532::kLevelRanges) {
        LevelRange& range = m_ranges.emplace_back();
        range.limit = std::pow(kReferencePascals * gainFromDb(limitDb), 2);
        std::ranges::transform(std::span(weightsDb).first<kThirdOctaves>(), range.weights.begin(),
                               [](double weightDb) { return gainFromDb(2 * weightDb); });
    }
}

double WeightedBass::weighted(std::size_t thirdOctave, double power) const {
    // Beyond the table, its last range holds.
    const auto range =
        std::find_if(m_ranges.begin(), m_ranges.end() - 1, [&](const LevelRange& each) {
            return power * each.weights[thirdOctave] <= each.limit;
        });
    return power * range->weights[thirdOctave];
}

void WeightedBass::process(std::span<const double> pascals, std::span<float> frames,
                           std::size_t frameSize) {
    // The first is ISO's lowest critical band. The weight of 80 Hz presumes that band's threshold,
    // so the second goes without it. 200 Hz is the third one's edge.
    constexpr std::array<std::array<double, kThirdOctaves>, kThresholdsDb.size()> kShares{
        {{1, 1, 1, 1, 1, 1, 0, 0, 0, 0},
         {0, 0, 0, 0, 0, 0, 1, 1, 0, 0},
         {0, 0, 0, 0, 0, 0, 1, 1, 1, 0.5}}};
    m_bank.process(pascals);
    for (std::size_t frame = 0; frame < frames.size() / frameSize; ++frame) {
        std::array<double, kThirdOctaves> powers{};
        for (std::size_t third = 0; third < kThirdOctaves; ++third) {
            powers[third] = weighted(third, m_bank.powers(frame)[third]);
        }
        for (std::size_t band = 0; band < kShares.size(); ++band) {
            frames[frame * frameSize + band] = static_cast<float>(
                std::inner_product(powers.begin(), powers.end(), kShares[band].begin(), 0.0));
        }
    }
}

} // namespace auricle
