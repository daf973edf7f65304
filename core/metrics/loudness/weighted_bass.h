#pragma once

#include "core/dsp/band_power_bank.h"

namespace auricle {

/// The 47-band model's lowest bands as ISO 532-1 would hear them. The ear's threshold falls by 40
/// dB between 20 and 100 Hz, which one filter over that whole range cannot follow. So these bands
/// are summed from third octaves instead, each with ISO's weight for its level.
class WeightedBass {
public:
    /// Those of the bands that it replaces.
    static constexpr std::array<double, 3> kThresholdsDb{30, 21, 18};

    WeightedBass(double rateHz, std::size_t hop);

    /// Takes whole hops, and writes the bands' powers of each to the start of its frame.
    void process(std::span<const double> pascals, std::span<float> frames, std::size_t frameSize);

private:
    /// From 25 to 200 Hz.
    static constexpr std::size_t kThirdOctaves = 10;

    /// In Pa², and as factors of power.
    struct LevelRange {
        double limit;
        std::array<double, kThirdOctaves> weights;
    };

    double weighted(std::size_t thirdOctave, double power) const;

    BandPowerBank m_bank;
    std::vector<LevelRange> m_ranges;
};

/// A Butterworth band whose power is smoothed over 2 ms, or two periods if that is longer.
PowerBand envelopeBand(double lowerHz, double centreHz, double upperHz, double rateHz);

} // namespace auricle
