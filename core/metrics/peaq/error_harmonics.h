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
        /// Each tile holds two vectors of the frames in hand, as the transforms' do.
        std::vector<Tile> ratios = std::vector<Tile>(kLags);
        std::vector<Tile> bins = std::vector<Tile>(kLags + 1);
        std::vector<Tile> hartley = std::vector<Tile>(kLags + 1);
    };

    ErrorHarmonics();

    void measure(PowerSpectra reference, PowerSpectra test, Tile& strengths);

private:
    Workspace m_workspace;
};

} // namespace auricle::peaq
