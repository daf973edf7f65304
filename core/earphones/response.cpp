#include "core/earphones/response.h"

#include "core/dsp/filter_sound.h"
#include "core/error.h"

#include <algorithm>
#include <bit>
#include <numbers>
#include <numeric>

namespace auricle {
namespace {

/// Keeps logarithms finite.
constexpr double kLeastPower = 1e-30;

double meanLevelOf(const LevelCurve& curve) {
    return std::transform_reduce(curve.begin(), curve.end(), 0.0, std::plus(),
                                 [](Point p) { return p.y; }) /
           static_cast<double>(curve.size());
}

} // namespace

Response responseOfImpulse(std::string name, const Sound& impulse) {
    if (impulse.channels() > 2) {
        fail("{}: it has {} channels, and a response has one for each ear. Export one or two.",
             name, impulse.channels());
    }
    const FrameIndex reach = impulse.rateHz() / 10;
    const FrameIndex peak = peakFrameOf(impulse);
    const IndexRange kept{std::max<FrameIndex>(peak - reach, 0),
                          std::min(peak + reach, impulse.frames())};
    Response response{std::move(name), {}, impulse.slice(kept)};
    double keptEnergy = 0;
    for (int channel = 0; channel < impulse.channels(); ++channel) {
        std::vector<double> taps = response.impulse->channel(channel);
        fadeEnds(taps, kept.begin > 0 ? reach / 4 : 0, kept.end < impulse.frames() ? reach / 4 : 0);
        response.impulse->setChannel(channel, taps);
        const double energy = std::inner_product(taps.begin(), taps.end(), taps.begin(), 0.0);
        if (energy == 0) {
            fail("{}: channel {} is silent, or far from the other in time. Measure it again.",
                 response.name, channel + 1);
        }
        keptEnergy += energy;
        const PowerGrid grid =
            PowerGrid::of(taps, impulse.rateHz(), std::bit_ceil<std::size_t>(12 * reach));
        LevelCurve& curve = response.ears.emplace_back();
        for (std::size_t bin = 1; bin < grid.powers.size(); ++bin) {
            curve.push_back({grid.hertzOf(bin), 10 * std::log10(grid.powers[bin] + kLeastPower)});
        }
    }
    const auto samples = impulse.samples();
    if (keptEnergy <
        0.8 * std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0)) {
        fail(
            "{}: this is not an impulse response, as much of it lies far from its peak. If it is a "
            "recorded sweep, give it to 'auricle deconvolve' first.",
            response.name);
    }
    return response;
}

PowerGrid PowerGrid::of(const LevelCurve& curve, int rateHz, std::size_t fftSize) {
    PowerGrid grid{rateHz, std::vector<double>(fftSize / 2 + 1)};
    for (std::size_t bin = 0; bin < grid.powers.size(); ++bin) {
        grid.powers[bin] = gainFromDb(2 * levelAt(curve, grid.hertzOf(bin)));
    }
    return grid;
}

PowerGrid PowerGrid::of(std::span<const double> impulse, int rateHz, std::size_t fftSize) {
    PowerGrid grid{rateHz, std::vector<double>(fftSize / 2 + 1)};
    std::ranges::transform(
        RealFft(fftSize).forward(impulse), grid.powers.begin(),
        [](std::complex<double> bin) { return bin.real() * bin.real() + bin.imag() * bin.imag(); });
    return grid;
}

double PowerGrid::hertzOf(std::size_t bin) const {
    return static_cast<double>(bin) * rateHz / 2 / static_cast<double>(powers.size() - 1);
}

double PowerGrid::levelDb(Interval bandHz) const {
    const auto binOf = [this](double hertz) {
        return std::min(static_cast<std::ptrdiff_t>(std::ceil(hertz / hertzOf(1))),
                        std::ssize(powers) - 1);
    };
    const std::ptrdiff_t first = binOf(bandHz.low);
    const std::ptrdiff_t end = std::max(binOf(bandHz.high), first + 1);
    return 10 * std::log10(std::reduce(powers.begin() + first, powers.begin() + end) /
                               static_cast<double>(end - first) +
                           kLeastPower);
}

LevelCurve PowerGrid::sixthOctaves(Interval bandHz) const {
    LevelCurve levels;
    for (int step = -42; step <= 30; ++step) {
        const double centreHz = 1000 * std::exp2(step / 6.0);
        if (centreHz >= 0.99 * bandHz.low && centreHz <= 1.01 * bandHz.high &&
            2 * centreHz < rateHz) {
            levels.push_back({centreHz, levelDb({centreHz * std::exp2(-1 / 12.0),
                                                 centreHz * std::exp2(1 / 12.0)})});
        }
    }
    return levels;
}

PowerGrid PowerGrid::times(const PowerGrid& other) const {
    PowerGrid product = *this;
    std::ranges::transform(powers, other.powers, product.powers.begin(), std::multiplies());
    return product;
}

Spectrum minimumPhase(const PowerGrid& grid) {
    // The cepstrum of a minimum-phase filter is causal.
    const std::size_t size = 2 * (grid.powers.size() - 1);
    const double floor = 1e-12 * std::ranges::max(grid.powers) + kLeastPower;
    Spectrum spectrum(grid.powers.size());
    std::ranges::transform(grid.powers, spectrum.begin(),
                           [floor](double power) { return std::log(std::max(power, floor)); });
    RealFft fft(size);
    std::vector<double> cepstrum = fft.inverse(spectrum);
    cepstrum.resize(size / 2 + 1);
    cepstrum.front() /= 2;
    cepstrum.back() /= 2;
    std::ranges::transform(fft.forward(cepstrum), spectrum.begin(),
                           [](std::complex<double> bin) { return std::exp(bin); });
    return spectrum;
}

Sound impulseOf(const Response& response, int rateHz) {
    if (response.impulse) {
        return filterAtRate(*response.impulse, rateHz);
    }
    const std::size_t taps = std::bit_ceil<std::size_t>(rateHz / 6);
    Sound impulse(rateHz, static_cast<int>(response.ears.size()), static_cast<FrameIndex>(taps));
    for (int ear = 0; ear < impulse.channels(); ++ear) {
        std::vector<double> samples = RealFft(8 * taps).inverse(
            minimumPhase(PowerGrid::of(response.ears[ear], rateHz, 8 * taps)));
        samples.resize(taps);
        fadeEnds(samples, 0, taps / 4);
        impulse.setChannel(ear, samples);
    }
    impulse.amplify(Gain(gainFromDb(-levelAt(response.ears.front(), 1000))));
    return impulse;
}

double largestDeviationDb(const LevelCurve& curve) {
    const double meanDb = meanLevelOf(curve);
    double largest = 0;
    for (const Point point : curve) {
        largest = std::max(largest, std::abs(point.y - meanDb));
    }
    return largest;
}

} // namespace auricle
