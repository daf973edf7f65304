#include "core/earphones/sweep_distortion.h"

#include "core/earphones/response.h"

#include <bit>

namespace auricle {
namespace {

/// One harmonic's impulse response, and the same window on a stretch that holds only noise.
struct HarmonicCut {
    int number;
    PowerGrid own;
    PowerGrid noise;
    Seconds length;

    double powerAt(const PowerGrid& grid, double excitingHz, double octaves) const {
        const double hertz = number * excitingHz;
        return gainFromDb(
            2 * grid.levelDb({hertz * std::exp2(-octaves / 2), hertz * std::exp2(octaves / 2)}));
    }
};

HarmonicCut cutHarmonic(const SweepDivision& division, FrameIndex peak, double secondsPerOctave,
                        int number) {
    // More would add nothing but noise.
    constexpr double kLongestGapSeconds = 0.4;
    const int rateHz = division.rateHz();
    const FrameIndex gap = toFrames(
        Seconds(std::min(secondsPerOctave * std::log2(1 + 1.0 / number), kLongestGapSeconds)),
        rateHz);
    const auto powersAround = [&](FrameIndex centre) {
        std::vector<double> samples = division.response({centre - gap / 4, centre + gap / 2});
        fadeEnds(samples, gap / 4, gap / 4);
        return PowerGrid::of(samples, rateHz,
                             std::bit_ceil<std::size_t>(std::max<FrameIndex>(gap, rateHz / 2)));
    };
    return {number,
            powersAround(peak - toFrames(Seconds(secondsPerOctave * std::log2(number)), rateHz)),
            powersAround(peak + rateHz / 4 + gap / 4), toSeconds(gap * 3 / 4, rateHz)};
}

} // namespace

std::vector<Point> distortionOverFrequency(const SweepDivision& division, FrameIndex peak) {
    constexpr int kHighestHarmonic = 5;
    // Under -100 dB, the rounding of the transforms passes for distortion.
    constexpr double kLeastShare = 1e-10;
    const std::optional<double> secondsPerOctave = division.secondsPerOctave();
    if (!secondsPerOctave) {
        return {};
    }
    const HarmonicCut linear = cutHarmonic(division, peak, *secondsPerOctave, 1);
    std::vector<HarmonicCut> harmonics;
    harmonics.reserve(kHighestHarmonic - 1);
    for (int number = 2; number <= kHighestHarmonic; ++number) {
        harmonics.push_back(cutHarmonic(division, peak, *secondsPerOctave, number));
    }
    // The sweep's onset is broadband, and a window needs some periods.
    const double lowestHz = std::max(1.5 * division.bandHz().low, 4 / linear.length.count());
    const double highestHz = 0.95 * division.bandHz().high;
    std::vector<Point> curve;
    for (int step = -68; step <= 40; ++step) {
        const double hertz = 1000 * std::exp2(step / 12.0);
        const double response = linear.powerAt(linear.own, hertz, 1 / 12.0);
        double total = 0;
        bool isClear = false;
        for (const HarmonicCut& harmonic : harmonics) {
            if (hertz >= lowestHz && harmonic.number * hertz <= highestHz) {
                const double own = harmonic.powerAt(harmonic.own, hertz, 1 / 12.0);
                // In a narrow band the noise could be low by chance, and in a wide one hum would be
                // thinned out.
                const double noise = std::max(harmonic.powerAt(harmonic.noise, hertz, 1 / 12.0),
                                              harmonic.powerAt(harmonic.noise, hertz, 1));
                total += std::max(own - noise, 0.0);
                isClear = isClear || own > std::max(10 * noise, kLeastShare * response);
            }
        }
        if (isClear) {
            curve.push_back({hertz, 100 * std::sqrt(total / response)});
        }
    }
    return curve;
}

} // namespace auricle
