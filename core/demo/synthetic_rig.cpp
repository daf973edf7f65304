#include "core/demo/synthetic_rig.h"

#include "core/earphones/response.h"
#include "core/random.h"

namespace auricle::demo {
namespace {

struct Bump {
    double hertz;
    double gainDb;
    double widthOctaves;
};

/// With the ear canal's resonance added.
Sound impulseWith(std::vector<Bump> bumps, Seed seed) {
    bumps.push_back({3000, 11, 0.7});
    bumps.push_back({18'000, -10, 0.5});
    Random random(seed);
    Response response{"", {{}, {}}};
    for (LevelCurve& curve : response.ears) {
        const double shift = random.uniform(0.985, 1.015);
        for (int step = 0; step <= 240; ++step) {
            Point& point = curve.emplace_back(Point{20 * std::exp2(step / 24.0), 0});
            for (const Bump& bump : bumps) {
                point.y += bump.gainDb *
                           std::exp(-std::pow(
                               std::log2(point.x * shift / bump.hertz) / bump.widthOctaves, 2));
            }
        }
    }
    Sound impulse = impulseOf(response, 48'000).slice({0, 4096});
    impulse.amplify(Gain(0.2));
    return impulse;
}

} // namespace

Sound monitorImpulse(int seating) {
    return impulseWith({{20, -6, 1.2}, {5600, 3, 0.25}, {9000, -7, 0.2}}, seating);
}

std::vector<SyntheticEarphone> syntheticEarphones() {
    return {{"Neutral", "neutral.wav", impulseWith({{40, 2, 1.5}, {8000, -2, 0.4}}, 11)},
            {"Bass-heavy", "bass-heavy.wav", impulseWith({{70, 13, 2.2}, {4000, -5, 1}}, 12)},
            {"Bright", "bright.wav", impulseWith({{7000, 9, 0.6}}, 13)},
            {"Leaking seal", "leaking-seal.wav", impulseWith({{30, -22, 2.6}}, 14)}};
}

} // namespace auricle::demo
