#include "core/earphones/sweep_distortion.h"

#include "core/earphones/response.h"

#include <algorithm>
#include <bit>

namespace auricle {
namespace {

/// One harmonic's impulse response, and the same window on stretches that hold only noise.
struct HarmonicCut {
    int number;
    PowerGrid own;
    std::array<PowerGrid, 3> quiet;
    Seconds length;
};

/// Over a twelfth of an octave.
double powerNear(const PowerGrid& grid, double hertz) {
    return gainFromDb(2 *
                      grid.levelDb({hertz * std::exp2(-1 / 24.0), hertz * std::exp2(1 / 24.0)}));
}

/// In one narrow band the noise could be low by chance, so the octave around it counts too. Hum is
/// in every stretch, whereas the aliases of a digital device only pass through a few bands of
/// each.
double noiseNear(const HarmonicCut& cut, double hertz, double highestHz) {
    // In the bass, the median of such bands is two thirds of their mean.
    constexpr double kMeanOverMedian = 1.5;
    std::vector<double> around;
    for (int step = -6; step <= 6 && hertz * std::exp2(step / 12.0) <= highestHz; ++step) {
        around.push_back(powerNear(cut.quiet[0], hertz * std::exp2(step / 12.0)));
    }
    std::ranges::sort(around);
    return std::max(kMeanOverMedian * around[around.size() / 2],
                    std::min({powerNear(cut.quiet[0], hertz), powerNear(cut.quiet[1], hertz),
                              powerNear(cut.quiet[2], hertz)}));
}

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
    const FrameIndex quiet = peak + rateHz / 4 + gap / 4;
    return {number,
            powersAround(peak - toFrames(Seconds(secondsPerOctave * std::log2(number)), rateHz)),
            {powersAround(quiet), powersAround(quiet + gap), powersAround(quiet + 2 * gap)},
            toSeconds(gap * 3 / 4, rateHz)};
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
        const double response = powerNear(linear.own, hertz);
        double total = 0;
        bool isClear = false;
        for (const HarmonicCut& harmonic : harmonics) {
            if (hertz >= lowestHz && harmonic.number * hertz <= highestHz) {
                const double own = powerNear(harmonic.own, harmonic.number * hertz);
                const double noise = noiseNear(harmonic, harmonic.number * hertz, highestHz);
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
