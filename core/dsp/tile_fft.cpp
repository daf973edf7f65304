#include "core/dsp/tile_fft.h"

#include <bit>
#include <cassert>
#include <numbers>

namespace auricle {

TileFft::TileFft(std::size_t samples)
    : points(samples / 2),
      twiddles(points / 4),
      partings(points / 2 + 1),
      places(points),
      room(points) {
    assert(std::has_single_bit(samples) && samples >= 32 && samples <= 65'536);
    const auto turned = [this](std::size_t steps) {
        return std::polar(1.0, -std::numbers::pi * static_cast<double>(steps) /
                                   static_cast<double>(points));
    };
    for (std::size_t k = 0; k < twiddles.size(); ++k) {
        const std::complex<double> once = turned(2 * k);
        twiddles[k] = {std::complex<float>(once), std::complex<float>(once * once),
                       std::complex<float>(once * once * once)};
    }
    for (std::size_t k = 0; k < partings.size(); ++k) {
        partings[k] = std::complex<float>(turned(k) * std::complex(0.0, -0.5));
    }
    for (std::size_t k = 1; k < points; ++k) {
        places[k] = static_cast<std::uint16_t>(places[k / 2] / 2 + k % 2 * (points / 2));
    }
}

} // namespace auricle
