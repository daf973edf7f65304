#include "core/metrics/peaq/bands.h"

#include <algorithm>
#include <cmath>

namespace auricle::peaq {

double barkOf(double hertz) {
    return 7 * std::asinh(hertz / 650);
}

double hertzOf(double bark) {
    return 650 * std::sinh(bark / 7);
}

double earWeight(double hertz) {
    const double kHz = hertz / 1000;
    if (kHz == 0) {
        return 0;
    }
    const double gainDb = -2.184 * std::pow(kHz, -0.8) +
                          6.5 * std::exp(-0.6 * std::pow(kHz - 3.3, 2)) -
                          0.001 * std::pow(kHz, 3.6);
    return std::pow(10, gainDb / 20);
}

BandScale::BandScale(std::vector<double> centres, std::size_t hopSamples)
    : centresHz(std::move(centres)),
      hop(hopSamples),
      internalNoise(
          table([](double hertz) { return std::pow(10, 0.1456 * std::pow(hertz / 1000, -0.8)); })),
      slowPole(smoothing(0.050, 0.008)) {
    std::fill_n(isBand.begin(), count(), 1.0F);
}

BandValues BandScale::smoothing(double at100Hz, double least) const {
    return table([&](double hertz) {
        return std::exp(-static_cast<double>(hop) /
                        (kRateHz * (least + 100 / hertz * (at100Hz - least))));
    });
}

} // namespace auricle::peaq
