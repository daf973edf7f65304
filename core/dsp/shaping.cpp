#include "core/dsp/shaping.h"

#include <algorithm>
#include <numbers>

namespace auricle {

double levelAt(const LevelCurve& curve, double hertz) {
    const auto after = std::ranges::upper_bound(curve, hertz, {}, &Point::x);
    if (after == curve.begin() || after == curve.end()) {
        return after == curve.begin() ? curve.front().y : curve.back().y;
    }
    return std::lerp(after[-1].y, after->y,
                     std::log(hertz / after[-1].x) / std::log(after->x / after[-1].x));
}

void fadeEnds(std::span<double> samples, std::size_t inLength, std::size_t outLength) {
    const auto rise = [](std::size_t step, std::size_t length) {
        return (1 - std::cos(std::numbers::pi * (static_cast<double>(step) + 0.5) /
                             static_cast<double>(length))) /
               2;
    };
    for (std::size_t step = 0; step < inLength; ++step) {
        samples[step] *= rise(step, inLength);
    }
    for (std::size_t step = 0; step < outLength; ++step) {
        samples[samples.size() - 1 - step] *= rise(step, outLength);
    }
}

} // namespace auricle
