#include "core/earphones/sweep_dropout.h"

#include "core/earphones/response.h"

#include <algorithm>
#include <bit>

namespace auricle {
namespace {

double powerAround(const PowerGrid& grid, double hertz, double reachHz) {
    return gainFromDb(2 * grid.levelDb({std::max(hertz - reachHz, 0.0), hertz + reachHz}));
}

/// Far enough not to be low by chance. What a break in the bass leaves late lies well below it.
double widePowerAround(const PowerGrid& grid, double hertz, double reachHz) {
    return gainFromDb(2 * grid.levelDb({std::max(hertz - reachHz, 0.75 * hertz), hertz + reachHz}));
}

/// Of the response's power. The most is an error of about 0.3 dB. Where the sweep hurries, a break
/// makes a wide notch, of whose short ringing less is seen. Whole recordings stay near -60 dB.
double harmfulShare(const SweepDivision& division, double hertz) {
    return std::clamp(3.5 * division.secondsPerOctave().value_or(1) / hertz, 1e-5, 1e-3);
}

} // namespace

std::optional<Dropout> findDropout(const SweepDivision& division, FrameIndex peak) {
    constexpr double kAboveNoise = 30;
    const int rateHz = division.rateHz();
    // The last 10 ms are left to the transducer's own spread in time, and the second harmonic
    // lies an octave's time ahead.
    const FrameIndex reach =
        toFrames(Seconds(std::min(0.1, division.secondsPerOctave().value_or(1) / 2)), rateHz);
    const FrameIndex gap = std::min<FrameIndex>(rateHz / 100, reach / 4);
    const auto powersOf = [&](std::vector<double> samples) {
        fadeEnds(samples, gap, gap);
        return PowerGrid::of(samples, rateHz, std::bit_ceil<std::size_t>(rateHz / 3));
    };
    std::vector<double> before = division.response({peak - reach, peak - gap / 2});
    const PowerGrid early = powersOf(before);
    const PowerGrid earliest = powersOf(division.response({peak - reach, peak - reach * 6 / 10}));
    const PowerGrid latest = powersOf(division.response({peak - reach * 4 / 10, peak - gap / 2}));
    const PowerGrid proper = powersOf(division.response({peak - gap * 3 / 2, peak + reach}));
    const auto noiseAfter = [&](FrameIndex wait) {
        return powersOf(division.response({peak + wait, peak + wait + std::ssize(before)}));
    };
    // In the bass a break rings for long, and in the treble the recording may end early.
    const PowerGrid bassNoise = noiseAfter(rateHz * 3 / 4);
    const PowerGrid trebleNoise = noiseAfter(rateHz / 4);
    const double bassEndsHz =
        division.bandHz().high / std::exp2(1 / division.secondsPerOctave().value_or(0.01));

    // Near the sweep's ends the division itself rings.
    const double resolutionHz = rateHz / static_cast<double>(reach);
    const Interval bandHz{std::max(2 * division.bandHz().low, 3 * resolutionHz),
                          0.9 * division.bandHz().high};
    std::optional<double> worstHz;
    double worstPower = 0;
    for (auto bin = static_cast<std::size_t>(bandHz.low / early.hertzOf(1)) + 1;
         early.hertzOf(bin) < bandHz.high; ++bin) {
        const double hertz = early.hertzOf(bin);
        const double stray = powerAround(early, hertz, resolutionHz);
        const PowerGrid& noise = hertz < bassEndsHz ? bassNoise : trebleNoise;
        const double response = powerAround(proper, hertz, hertz / 8);
        // Where samples were lost or added, all on one side of the break is early by one amount.
        // Only the break itself rings throughout.
        const double shared = std::min({powerAround(earliest, hertz, hertz / 8),
                                        powerAround(latest, hertz, resolutionHz), response});
        if (shared > worstPower && stray > harmfulShare(division, hertz) * response &&
            stray > kAboveNoise * std::max(powerAround(noise, hertz, resolutionHz),
                                           widePowerAround(noise, hertz, 8 * resolutionHz))) {
            worstPower = shared;
            worstHz = hertz;
        }
    }
    if (!worstHz) {
        return std::nullopt;
    }
    // The break came as much before that frequency's turn as its ringing lies before the peak.
    for (FrameIndex frame = 0; frame < std::ssize(before); ++frame) {
        before[frame] *= toSeconds(reach - frame, rateHz).count();
    }
    const Seconds lead(std::sqrt(powerAround(powersOf(before), *worstHz, resolutionHz) /
                                 powerAround(early, *worstHz, resolutionHz)));
    return Dropout{toSeconds(peak, rateHz) + division.timeAt(*worstHz) - lead, *worstHz};
}

} // namespace auricle
