#include "core/stimuli/widening.h"

#include "core/dsp/convolution.h"
#include "core/dsp/fft.h"
#include "core/dsp/shaping.h"
#include "core/error.h"
#include "core/facts.h"
#include "core/text.h"

#include <bit>
#include <numbers>

namespace auricle {
namespace {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;

struct WidestImage {
    double hertz;
    double k;
    double phaseDegrees;
    /// What the head leaves at the far ear. The paper gives none, so these are estimates.
    double shadow;
};

constexpr std::array<WidestImage, 4> kWidestImages{
    {{140, 0.5, 180, 0.95}, {310, 0.6, 180, 0.95}, {500, 0.7, 180, 0.90}, {1100, 0.8, 170, 0.85}}};

/// The other channel, weakened and turned by the table at each frequency.
std::vector<double> crossFeedByTable(const std::vector<double>& other, int rateHz) {
    LevelCurve shares;
    LevelCurve degrees;
    for (const WidestImage& image : kWidestImages) {
        shares.push_back({image.hertz, image.k});
        degrees.push_back({image.hertz, image.phaseDegrees});
    }
    const std::size_t size = std::bit_ceil<std::size_t>(rateHz / 12);
    Spectrum spectrum(size / 2 + 1);
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
        const double hertz = static_cast<double>(bin) * rateHz / static_cast<double>(size);
        spectrum[bin] =
            std::polar(levelAt(shares, hertz), levelAt(degrees, hertz) * kRadiansPerDegree);
    }
    std::vector<double> taps = RealFft(size).inverse(spectrum);
    std::ranges::rotate(taps, taps.begin() + std::ssize(taps) / 2);
    fadeEnds(taps, size / 4, size / 4);
    const std::vector<double> whole = convolve(other, taps);
    return {whole.begin() + std::ssize(taps) / 2,
            whole.begin() + std::ssize(taps) / 2 + std::ssize(other)};
}

std::vector<double> phaseShifted(const Sound& sound, int channel, const WideningSpec& spec) {
    std::vector<double> own = sound.channel(channel);
    const std::vector<double> other = sound.channel(1 - channel);
    std::ranges::transform(
        own, spec.byTable ? crossFeedByTable(other, sound.rateHz()) : other, own.begin(),
        [share = spec.byTable ? 1 : -spec.k](double a, double b) { return a + share * b; });
    return own;
}

enum class CrossoverSide { Low, High };

/// Fourth-order Linkwitz-Riley: a second-order Butterworth filter, twice.
std::vector<double> crossover(std::vector<double> samples, CrossoverSide side, double hertz,
                              int rateHz) {
    const double t = std::tan(std::numbers::pi * hertz / rateHz);
    const double scale = 1 / (1 + std::numbers::sqrt2 * t + t * t);
    const double a1 = 2 * (t * t - 1) * scale;
    const double a2 = (1 - std::numbers::sqrt2 * t + t * t) * scale;
    const double gain = side == CrossoverSide::Low ? t * t * scale : scale;
    const double b1 = side == CrossoverSide::Low ? 2 : -2;
    for (int pass = 0; pass < 2; ++pass) {
        double last = 0;
        double beforeLast = 0;
        for (double& sample : samples) {
            const double state = sample - a1 * last - a2 * beforeLast;
            sample = gain * (state + b1 * last + beforeLast);
            beforeLast = last;
            last = state;
        }
    }
    return samples;
}

} // namespace

Seconds WideningSpec::frontDelay() const {
    constexpr double kSpeedOfSound = 343;
    const double detourM = std::hypot(listenerDistanceM, 2 * wallDistanceM) - listenerDistanceM;
    return Seconds(frontDelayMs ? *frontDelayMs / 1000 : detourM / kSpeedOfSound + 0.005);
}

std::vector<Fact> WideningSpec::means() const {
    std::vector<Fact> used;
    if (mode != WideningMode::Precedence) {
        used.push_back(byTable ? facts().shiftedByTable() : facts().shifted(k));
    }
    if (mode != WideningMode::Phase) {
        const Fact precedence = facts().precedence(1000 * frontDelay().count(), sideGainDb);
        used.push_back(crossoverHz ? facts().withCrossover(precedence, *crossoverHz) : precedence);
    }
    return used;
}

Sound widen(const Sound& sound, const WideningSpec& spec, std::string_view name) {
    if (sound.channels() != 2) {
        fail("{}: it has {}, and widening needs stereo. Give a stereo file.", name,
             counted("{} channel", sound.channels()));
    }
    const int rateHz = sound.rateHz();
    const bool hasSides = spec.mode != WideningMode::Phase;
    const FrameIndex delay = hasSides ? toFrames(spec.frontDelay(), rateHz) : 0;
    Sound wide(rateHz, hasSides ? 4 : 2, sound.frames() + delay);
    for (int channel = 0; channel < 2; ++channel) {
        std::vector<double> side = sound.channel(channel);
        std::vector<double> front =
            spec.mode == WideningMode::Precedence ? side : phaseShifted(sound, channel, spec);
        if (hasSides && spec.crossoverHz) {
            side = crossover(side, CrossoverSide::High, *spec.crossoverHz, rateHz);
            std::ranges::transform(crossover(front, CrossoverSide::Low, *spec.crossoverHz, rateHz),
                                   side, front.begin(), std::plus());
        }
        front.insert(front.begin(), delay, 0);
        wide.setChannel(channel, front);
        if (hasSides) {
            side.resize(front.size());
            std::ranges::for_each(
                side, [gain = gainOf(spec.sideGainDb).value()](double& sample) { sample *= gain; });
            wide.setChannel(2 + channel, side);
        }
    }
    return wide;
}

std::array<EarDifference, 4> predictEarDifferences(const WideningSpec& spec) {
    // Round a head of radius 8.75 cm, from 10 degrees.
    constexpr double kDetourSeconds = 90e-6;
    std::array<EarDifference, 4> differences{};
    std::ranges::transform(kWidestImages, differences.begin(), [&spec](WidestImage image) {
        if (!spec.byTable || spec.mode == WideningMode::Precedence) {
            image.k = spec.mode == WideningMode::Precedence ? 0 : spec.k;
            image.phaseDegrees = 180;
        }
        const std::complex<double> crossFeed =
            std::polar(image.k, image.phaseDegrees * kRadiansPerDegree);
        const std::complex<double> roundHead =
            std::polar(image.shadow, -2 * std::numbers::pi * image.hertz * kDetourSeconds);
        const std::complex<double> leftOverRight =
            (1.0 + crossFeed * roundHead) / (crossFeed + roundHead);
        return EarDifference{image.hertz, image.k, image.phaseDegrees,
                             dbFromGain(std::abs(leftOverRight)),
                             std::arg(leftOverRight) / kRadiansPerDegree};
    });
    return differences;
}

} // namespace auricle
