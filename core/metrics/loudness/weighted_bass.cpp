#include "core/metrics/loudness/weighted_bass.h"

#include "core/metrics/calibration.h"
#include "core/metrics/loudness/iso532_tables.h"

#include <algorithm>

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
    // The first and the third are ISO's two lowest critical bands, and the second lies across both.
    constexpr std::array<std::pair<std::size_t, std::size_t>, kThresholdsDb.size()> kSpans{
        {{0, 6}, {5, 8}, {6, 9}}};
    m_bank.process(pascals);
    for (std::size_t frame = 0; frame < frames.size() / frameSize; ++frame) {
        const std::span<const double> powers = m_bank.powers(frame);
        for (std::size_t band = 0; band < kSpans.size(); ++band) {
            double sum = 0;
            for (std::size_t third = kSpans[band].first; third < kSpans[band].second; ++third) {
                sum += weighted(third, powers[third]);
            }
            frames[frame * frameSize + band] = static_cast<float>(sum);
        }
    }
}

} // namespace auricle
