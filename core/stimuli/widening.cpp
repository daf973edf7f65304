#include "core/stimuli/widening.h"

#include "core/dsp/convolution.h"
#include "core/dsp/fft.h"
#include "core/dsp/shaping.h"
#include "core/error.h"
#include "core/facts.h"
#include "core/text.h"

#include <bit>
#include <functional>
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

/// Round a head of radius 8.75 cm, from the front loudspeakers.
constexpr double kFrontDegrees = 10;
constexpr double kDetourSeconds = 90e-6;
constexpr double kSpeedOfSound = 343;

using Transfer = std::function<std::complex<double>(double hertz)>;

/// Keeps the length and the timing. The filter's response has to lie within `reach` of zero.
std::vector<double> filteredBy(const std::vector<double>& samples, const Transfer& transfer,
                               int rateHz, std::size_t reach) {
    const std::size_t size = std::bit_ceil(4 * reach);
    Spectrum spectrum(size / 2 + 1);
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
        spectrum[bin] = transfer(static_cast<double>(bin) * rateHz / static_cast<double>(size));
    }
    std::vector<double> taps = RealFft(size).inverse(spectrum);
    std::ranges::rotate(taps, taps.begin() + std::ssize(taps) / 2);
    fadeEnds(taps, size / 4, size / 4);
    const std::vector<double> whole = convolve(samples, taps);
    return {whole.begin() + std::ssize(taps) / 2,
            whole.begin() + std::ssize(taps) / 2 + std::ssize(samples)};
}

/// The other channel, weakened and turned by the table at each frequency.
std::vector<double> crossFeedByTable(const std::vector<double>& other, int rateHz) {
    LevelCurve shares;
    LevelCurve degrees;
    for (const WidestImage& image : kWidestImages) {
        shares.push_back({image.hertz, image.k});
        degrees.push_back({image.hertz, image.phaseDegrees});
    }
    const auto transfer = [&](double hertz) {
        return std::polar(levelAt(shares, hertz), levelAt(degrees, hertz) * kRadiansPerDegree);
    };
    return filteredBy(other, transfer, rateHz, rateHz / 48);
}

std::vector<double> phaseShifted(const Sound& sound, int channel, const WideningSpec& spec) {
    std::vector<double> own = sound.channel(channel);
    const std::vector<double> other = sound.channel(1 - channel);
    std::ranges::transform(
        own, spec.byTable ? crossFeedByTable(other, sound.rateHz()) : other, own.begin(),
        [share = spec.byTable ? 1 : -spec.k](double a, double b) { return a + share * b; });
    return own;
}

/// What the far ear gets of what the near one does. The shadow in dB grows with the angle, and the
/// delay follows Woodworth's formula.
Transfer roundTheHead(double degrees) {
    LevelCurve shadows;
    for (const WidestImage& image : kWidestImages) {
        shadows.push_back({image.hertz, image.shadow});
    }
    const auto arcOf = [](double angle) {
        return angle * kRadiansPerDegree + std::sin(angle * kRadiansPerDegree);
    };
    const double seconds = kDetourSeconds * arcOf(degrees) / arcOf(kFrontDegrees);
    return [=](double hertz) {
        return std::polar(std::pow(levelAt(shadows, hertz), degrees / kFrontDegrees),
                          -2 * std::numbers::pi * hertz * seconds);
    };
}

/// From one loudspeaker to the ear on its side, and to the other.
struct EarPaths {
    Transfer nearer;
    Transfer further;
};

/// A loudspeaker that is aimed at the wall is heard by its reflection, which is weaker and later by
/// its longer way. Below 1 kHz it radiates everywhere, and so is heard directly too.
EarPaths pathsFromTheSide(const WideningSpec& spec) {
    const double wayM = std::hypot(spec.listenerDistanceM, 2 * spec.wallDistanceM);
    const double lateSeconds = (wayM - spec.listenerDistanceM) / kSpeedOfSound;
    const auto reflected = [lateSeconds, gain = spec.listenerDistanceM / wayM](double hertz) {
        return std::polar(gain, -2 * std::numbers::pi * hertz * lateSeconds);
    };
    const auto direct = [](double hertz) { return 1 / (1 + std::pow(hertz / 1000, 4)); };
    const double degrees =
        std::atan2(2 * spec.wallDistanceM, spec.listenerDistanceM) / kRadiansPerDegree;
    return {[=](double hertz) { return direct(hertz) + reflected(hertz); },
            [=, fromFront = roundTheHead(kFrontDegrees),
             fromWall = roundTheHead(std::max(degrees, kFrontDegrees))](double hertz) {
                return direct(hertz) * fromFront(hertz) + reflected(hertz) * fromWall(hertz);
            }};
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

Sound predictEarSignals(const Sound& sound, const WideningSpec& spec) {
    const int rateHz = sound.rateHz();
    const std::array<EarPaths, 2> paths{
        {{[](double) { return 1.0; }, roundTheHead(kFrontDegrees)}, pathsFromTheSide(spec)}};
    const std::size_t reach =
        toFrames(Seconds(0.02 + 2 * spec.wallDistanceM / kSpeedOfSound), rateHz);
    Sound ears(rateHz, 2, sound.frames());
    for (int speaker = 0; speaker < std::max(sound.channels(), 2); ++speaker) {
        const std::vector<double> played = sound.channel(speaker % sound.channels());
        const auto& [nearer, further] = paths.at(speaker / 2);
        for (int ear = 0; ear < 2; ++ear) {
            const std::vector<double> heard =
                filteredBy(played, ear == speaker % 2 ? nearer : further, rateHz, reach);
            for (FrameIndex frame = 0; frame < ears.frames(); ++frame) {
                ears.at(frame, ear) += static_cast<float>(heard[frame]);
            }
        }
    }
    return ears;
}

std::array<EarDifference, 4> predictEarDifferences(const WideningSpec& spec) {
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
