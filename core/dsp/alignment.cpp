#include "core/dsp/alignment.h"

#include "core/dsp/complex_fft.h"
#include "core/dsp/envelope_alignment.h"
#include "core/dsp/fft.h"
#include "core/dsp/likeness.h"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace auricle {
namespace {

/// Below this, the best delay is likelier chance than a match: it is what the reference reaches
/// under noise 10 dB louder than itself.
constexpr double kMinCorrelation = 0.3;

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

/// Adds the cross spectrum of the real parts with the imaginary ones, which one transform gives.
void addCrossSpectrum(Spectrum& pairs, Spectrum& cross) {
    transformInPlace(pairs);
    for (std::size_t bin = 0; bin < cross.size(); ++bin) {
        const std::complex<double> own = pairs[bin];
        const std::complex<double> mirrored = pairs[bin == 0 ? 0 : pairs.size() - bin];
        cross[bin] +=
            std::complex((own * mirrored).imag() / 2, (std::norm(mirrored) - std::norm(own)) / 4);
    }
}

/// Gives the correlation in the real parts, and in the imaginary ones that of a flattened spectrum,
/// where bass and steady tones, whose peaks are broad or repeat, do not outvote the rest. The floor
/// keeps bands that hold only noise from being raised.
void correlate(const Spectrum& cross, Spectrum& correlations) {
    const auto magnitudeOf = [](std::complex<double> bin) { return std::sqrt(std::norm(bin)); };
    const double mean =
        std::transform_reduce(cross.begin(), cross.end(), 0.0, std::plus(), magnitudeOf) /
        static_cast<double>(cross.size());
    for (std::size_t bin = 0; bin < cross.size(); ++bin) {
        const std::complex gains(1.0,
                                 mean > 0 ? mean / (magnitudeOf(cross[bin]) + 0.01 * mean) : 0);
        // In reverse order, a forward transform does the work of an inverse one.
        correlations[bin == 0 ? 0 : correlations.size() - bin] = gains * cross[bin];
        correlations[bin] = gains * std::conj(cross[bin]);
    }
    transformInPlace(correlations);
}

FrameIndex strongestDelay(const Sound& reference, const Sound& test, IndexRange stretch,
                          Seconds longest) {
    const FrameIndex maxDelay = std::min(toFrames(longest, reference.rateHz()),
                                         std::max(reference.frames(), test.frames()));
    const IndexRange searched{stretch.begin - maxDelay, stretch.end + maxDelay};
    Spectrum values(RealFft::fastSize(searched.length()));
    Spectrum cross(values.size() / 2 + 1);
    for (const auto& [referenceChannel, testChannel] : channelPairs(reference, test)) {
        std::ranges::fill(values, 0);
        for (FrameIndex frame = stretch.begin; frame < stretch.end; ++frame) {
            values[frame - stretch.begin].real(reference.at(frame, referenceChannel));
        }
        for (FrameIndex frame = std::max<FrameIndex>(searched.begin, 0);
             frame < std::min(searched.end, test.frames()); ++frame) {
            values[frame - searched.begin].imag(test.at(frame, testChannel));
        }
        addCrossSpectrum(values, cross);
    }
    correlate(cross, values);
    const auto strongestIn = [&](IndexRange lags, auto strengthOf) -> FrameIndex {
        return std::ranges::max_element(values.begin() + lags.begin, values.begin() + lags.end, {},
                                        strengthOf) -
               values.begin();
    };
    const FrameIndex lag =
        strongestIn({0, 2 * maxDelay + 1}, [](auto value) { return std::abs(value.imag()); });

    // Distortion products can pull the whitened peak aside; a plain peak right beside it is truer.
    const IndexRange nearby{std::max<FrameIndex>(lag - 2, 0), std::min(lag + 2, 2 * maxDelay) + 1};
    const FrameIndex plainLag =
        strongestIn(nearby, [](auto value) { return std::abs(value.real()); });
    return (std::abs(plainLag - lag) == 1 ? plainLag : lag) - maxDelay;
}

} // namespace

std::optional<Alignment> findWaveformAlignment(const Sound& reference, const Sound& test,
                                               Seconds longest) {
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

std::optional<Alignment> findAlignment(const Sound& reference, const Sound& test) {
    if (const auto found = findWaveformAlignment(reference, test)) {
        return found;
    }
    // One inverted channel cancels the likeness of the other.
    if (const auto found = reference.channels() > 1
                               ? findWaveformAlignment(reference.alone(0), test.alone(0))
                               : std::nullopt) {
        return Alignment{found->delay};
    }
    const auto delay = findEnvelopeDelay(reference, test, loudestStretch(reference), kMaxDelay);
    return delay ? std::optional(Alignment{.delay = *delay, .isByEnvelope = true}) : std::nullopt;
}

} // namespace auricle
