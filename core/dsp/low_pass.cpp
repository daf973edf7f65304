#include "core/dsp/low_pass.h"

#include "core/dsp/convolution.h"

#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/special_functions/sinc.hpp>

#include <algorithm>
#include <cassert>
#include <numbers>

namespace auricle {

std::vector<double> kaiserLowPass(const LowPassSpec& spec, int rateHz) {
    using std::numbers::pi;
    const double stopEdgeHz = std::min(spec.stopEdgeHz, rateHz / 2.0);
    assert(spec.passEdgeHz < stopEdgeHz && spec.attenuationDb > 50);

    const double transition = 2 * pi * (stopEdgeHz - spec.passEdgeHz) / rateHz;
    const double cutoff = pi * (stopEdgeHz + spec.passEdgeHz) / rateHz;
    const double beta = 0.1102 * (spec.attenuationDb - 8.7);
    const auto half =
        static_cast<int>(std::ceil((spec.attenuationDb - 7.95) / (2.285 * transition) / 2));

    std::vector<double> taps;
    for (int tap = -half; tap <= half; ++tap) {
        const double x = static_cast<double>(tap) / half;
        const double window = boost::math::cyl_bessel_i(0, beta * std::sqrt(1 - x * x)) /
                              boost::math::cyl_bessel_i(0, beta);
        taps.push_back(window * cutoff / pi * boost::math::sinc_pi(cutoff * tap));
    }
    return taps;
}

Sound lowPass(const Sound& sound, const LowPassSpec& spec) {
    const std::vector<double> taps = kaiserLowPass(spec, sound.rateHz());
    Sound filtered(sound.rateHz(), sound.channels(), sound.frames());
    for (int channel = 0; channel < sound.channels(); ++channel) {
        convolveChannel(sound, taps, std::ssize(taps) / 2, filtered, channel);
    }
    return filtered;
}

} // namespace auricle
