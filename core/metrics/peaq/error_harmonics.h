#pragma once

#include "core/metrics/peaq/fft_ear.h"

namespace auricle::peaq {

/// How strongly the error repeats along the spectrum, as the error of a harmonic sound does.
class ErrorHarmonics {
public:
    static constexpr std::size_t kLags = 256;

    struct Workspace {
        std::array<float, kLags> window{};
        TileFft correlationFft{2 * kLags};
        TileFft cepstrumFft{kLags};
        PairRoom ratios = PairRoom(kLags);
        PairRoom bins = PairRoom(kLags + 1);
        PairRoom hartley = PairRoom(kLags + 1);
    };

    ErrorHarmonics();

    void measure(PowerSpectra reference, PowerSpectra test, Tile& strengths);

private:
    Workspace m_workspace;
};

} // namespace auricle::peaq
