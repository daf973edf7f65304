#include "core/dsp/alignment.h"

#include "core/dsp/fft.h"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace auricle {
namespace {

/// Below this, the best delay is likelier chance than a match: it is what the reference reaches
/// under noise 10 dB louder than itself.
constexpr double kMinCorrelation = 0.3;

/// The loudest stretch that is short enough to transform at once.
IndexRange loudestStretch(const Sound& sound) {
    constexpr FrameIndex kBlocksPerStretch = 12;
    const FrameIndex blockFrames = sound.rateHz();
    if (sound.frames() <= (kBlocksPerStretch + 1) * blockFrames) {
        return {0, sound.frames()};
    }
    std::vector<double> energyBefore{0};
    for (FrameIndex end = blockFrames; end <= sound.frames(); end += blockFrames) {
        const auto block = sound.samples().subspan((end - blockFrames) * sound.channels(),
                                                   blockFrames * sound.channels());
        energyBefore.push_back(
            std::inner_product(block.begin(), block.end(), block.begin(), energyBefore.back()));
    }
    const auto energyFrom = [&](FrameIndex block) {
        return energyBefore[block + kBlocksPerStretch] - energyBefore[block];
    };
    FrameIndex best = 0;
    for (FrameIndex block = 1; block + kBlocksPerStretch < std::ssize(energyBefore); ++block) {
        best = energyFrom(block) > energyFrom(best) ? block : best;
    }
    return {best * blockFrames, (best + kBlocksPerStretch) * blockFrames};
}

/// Each is a channel of the reference and one of the test sound.
using ChannelPairs = std::vector<std::pair<int, int>>;

/// A mono sound meets both ears of the other.
ChannelPairs channelPairs(const Sound& reference, const Sound& test) {
    const auto played = [](const Sound& sound) { return std::max(sound.channels(), 2); };
    const int count = std::min(
        {played(reference), played(test), std::max(reference.channels(), test.channels())});
    ChannelPairs pairs;
    pairs.reserve(count);
    for (int channel = 0; channel < count; ++channel) {
        pairs.emplace_back(channel % reference.channels(), channel % test.channels());
    }
    return pairs;
}

/// The correlation coefficient of the two sounds once `delay` is removed.
double correlationAt(const Sound& reference, const Sound& test, const ChannelPairs& pairs,
                     IndexRange stretch, FrameIndex delay) {
    double product = 0;
    double referenceEnergy = 0;
    double testEnergy = 0;
    for (const auto& [referenceChannel, testChannel] : pairs) {
        const auto x = reference.channel(referenceChannel, stretch);
        const auto y = test.channel(testChannel, {stretch.begin + delay, stretch.end + delay});
        product = std::inner_product(x.begin(), x.end(), y.begin(), product);
        referenceEnergy = std::inner_product(x.begin(), x.end(), x.begin(), referenceEnergy);
        testEnergy = std::inner_product(y.begin(), y.end(), y.begin(), testEnergy);
    }
    return product == 0 ? 0 : product / std::sqrt(referenceEnergy * testEnergy);
}

/// Flattens the spectrum, so that bass and steady tones, whose correlation peaks are broad or
/// repeat, do not outvote the rest. The floor keeps bands that hold only noise from being raised.
void whiten(Spectrum& cross) {
    std::vector<double> magnitudes(cross.size());
    std::ranges::transform(cross, magnitudes.begin(),
                           [](std::complex<double> bin) { return std::sqrt(std::norm(bin)); });
    const double mean =
        std::reduce(magnitudes.begin(), magnitudes.end()) / static_cast<double>(cross.size());
    for (std::size_t bin = 0; mean > 0 && bin < cross.size(); ++bin) {
        cross[bin] /= magnitudes[bin] + 0.01 * mean;
    }
}

FrameIndex strongestIn(std::span<const double> correlation, IndexRange lags) {
    return std::ranges::max_element(correlation.subspan(lags.begin, lags.length()), {},
                                    [](double x) { return std::abs(x); }) -
           correlation.begin();
}

FrameIndex strongestDelay(const Sound& reference, const Sound& test, IndexRange stretch,
                          Seconds longest) {
    const FrameIndex maxDelay = std::min(toFrames(longest, reference.rateHz()),
                                         std::max(reference.frames(), test.frames()));
    const IndexRange searched{stretch.begin - maxDelay, stretch.end + maxDelay};
    RealFft fft(RealFft::fastSize(searched.length()));

    Spectrum cross;
    for (const auto& [referenceChannel, testChannel] : channelPairs(reference, test)) {
        const Spectrum x = fft.forward(reference.channel(referenceChannel, stretch));
        const Spectrum y = fft.forward(test.channel(testChannel, searched));
        cross.resize(x.size());
        for (std::size_t bin = 0; bin < x.size(); ++bin) {
            cross[bin] += std::conj(x[bin]) * y[bin];
        }
    }
    const std::vector<double> plain = fft.inverse(cross);
    whiten(cross);
    const FrameIndex lag = strongestIn(fft.inverse(cross), {0, 2 * maxDelay + 1});

    // Distortion products can pull the whitened peak aside; a plain peak right beside it is truer.
    const IndexRange nearby{std::max<FrameIndex>(lag - 2, 0), std::min(lag + 2, 2 * maxDelay) + 1};
    const FrameIndex plainLag = strongestIn(plain, nearby);
    return (std::abs(plainLag - lag) == 1 ? plainLag : lag) - maxDelay;
}

} // namespace

std::optional<Alignment> findAlignment(const Sound& reference, const Sound& test, Seconds longest) {
    assert(reference.rateHz() == test.rateHz());
    const IndexRange stretch = loudestStretch(reference);
    const ChannelPairs pairs = channelPairs(reference, test);
    FrameIndex delay = strongestDelay(reference, test, stretch, longest);
    double correlation = correlationAt(reference, test, pairs, stretch, delay);

    // A shift has to improve the match, or the sound is better left as it is.
    const double unshifted = correlationAt(reference, test, pairs, stretch, 0);
    if (std::abs(unshifted) >= std::abs(correlation)) {
        delay = 0;
        correlation = unshifted;
    }
    if (std::abs(correlation) < kMinCorrelation) {
        return std::nullopt;
    }
    return Alignment{delay, correlation < 0};
}

std::optional<int> findMisplacedChannel(const Sound& reference, const Sound& test,
                                        FrameIndex delay) {
    const IndexRange stretch = loudestStretch(reference);
    for (int channel = 0; channel < std::min(reference.channels(), test.channels()); ++channel) {
        const auto likenessTo = [&](int other) {
            return std::abs(correlationAt(reference, test, {{other, channel}}, stretch, delay));
        };
        // Joint stereo coding blends channels, so another has to be the far better match.
        const double own = likenessTo(channel);
        for (int other = 0; own < 0.98 && other < reference.channels(); ++other) {
            if (likenessTo(other) > (own < 0.6 ? 0.9 : 1 - (1 - own) / 20)) {
                return channel;
            }
        }
    }
    return std::nullopt;
}

std::vector<ChannelFault> findChannelFaults(const Sound& reference, const Sound& test,
                                            FrameIndex delay) {
    using Kind = ChannelFault::Kind;
    constexpr double kPlainMatch = 0.9;
    const auto alone = [](const Sound& sound, int channel) {
        Sound mono(sound.rateHz(), 1, sound.frames());
        mono.setChannel(0, sound.channel(channel));
        return mono;
    };
    const IndexRange stretch = loudestStretch(reference);
    std::vector<ChannelFault> faults;
    std::optional<Alignment> first;
    for (int channel = 0;
         reference.channels() > 1 && test.peak() > 0 && channel < reference.channels(); ++channel) {
        const ChannelPairs own{{channel, channel}};
        std::optional<Alignment> found = Alignment{delay, false};
        if (correlationAt(reference, test, own, stretch, delay) < kPlainMatch) {
            const Sound original = alone(reference, channel);
            const Sound version = alone(test, channel);
            // A quiet channel may be lost to a codec's threshold.
            if (original.peak() > reference.peak() / 30 && version.peak() < test.peak() / 1000) {
                faults.push_back({channel, Kind::Dead});
            }
            found = findAlignment(original, version);
            if (found &&
                std::abs(correlationAt(reference, test, own, stretch, found->delay)) < 0.7) {
                found.reset();
            }
        }
        first = channel == 0 ? found : first;
        if (first && found && std::abs(found->delay - first->delay) > 1) {
            faults.push_back({channel, Kind::Shifted, found->delay - first->delay});
        } else if (first && found && found->inverted != first->inverted) {
            faults.push_back({found->inverted ? channel : 0, Kind::Inverted});
        }
    }
    return faults;
}

} // namespace auricle
