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

} // namespace models

/// The model's power envelopes. Each band runs at the lowest of six rates that is at least four
/// times its upper edge.
class MultirateBarkBank {
public:
    static constexpr std::size_t kHop = 96;

    MultirateBarkBank();

    /// Takes whole hops, and writes the 47 powers of each to the start of its frame.
    void process(std::span<const double> pascals, std::span<float> frames, std::size_t frameSize);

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
