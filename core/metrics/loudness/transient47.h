#pragma once

#include "core/dsp/band_power_bank.h"
#include "core/dsp/halver.h"
#include "core/metrics/models.h"

#include <memory>

namespace auricle {

namespace models {

/// "A loudness calculation model for transient sounds using critical-band filters": Zwicker's meter
/// with 47 overlapping bands and a pole-zero temporal integration.
Model transient47();
/// The same with ISO 532-1's weights for low frequencies, which the paper lacks.
Model transient47Bass();

} // namespace models

/// The model's power envelopes. Each band runs at the lowest of six rates that is at least four
/// times its upper edge.
class MultirateBarkBank {
public:
    static constexpr std::size_t kHop = 96;
    static constexpr std::size_t kLowestHop = 3;
    static constexpr double kLowestRateHz = 1.0 * kLoudnessRateHz * kLowestHop / kHop;

    MultirateBarkBank();

    /// Takes whole hops, and writes the 47 powers of each to the start of its frame. Returns
    /// the sound at the lowest rate, valid until the next call.
    std::span<const double> process(std::span<const double> pascals, std::span<float> frames,
                                    std::size_t frameSize);

private:
    struct Stage {
        std::size_t firstBand;
        BandPowerBank bank;
        /// Leads to the next stage.
        Halver halver{};
    };

    std::vector<Stage> m_stages;
};

} // namespace auricle
