#pragma once

#include "core/dsp/tile.h"

#include <complex>
#include <cstdint>
#include <vector>

namespace auricle {

/// Has a place for each of so many pairs of the widest vectors.
using PairRoom = std::vector<std::array<Tile, 2>>;

/// The tables and the room for transforming real frames side by side, one in each lane of a vector.
/// No value ever changes its lane, so this is about three times as fast as one transform per frame.
/// `transformLanes` in vector_fft.h does the work. Use one object per thread.
struct TileFft {
    /// A power of two from 32 to 65 536.
    explicit TileFft(std::size_t samples);

    /// Pairs of samples make one complex point.
    std::size_t points;
    /// exp(-2πik / points) for k, 2k and 3k.
    std::vector<std::array<std::complex<float>, 3>> twiddles;
    /// exp(-πik / points) / 2i, for parting the spectra of the even and the odd samples.
    std::vector<std::complex<float>> partings;
    /// Where each bin ends up: at its number with the bits reversed.
    std::vector<std::uint16_t> places;
    PairRoom room;
};

} // namespace auricle
