#include "core/earphones/excerpt_finder.h"

#include "core/dsp/fft.h"
#include "core/dsp/sample_kernels.h"
#include "core/dsp/shaping.h"

#include <algorithm>
#include <numeric>

namespace auricle {
namespace {

/// A search at a fraction of the rate says where to look, to within the margin.
constexpr FrameIndex kSearchDecimation = 8;
constexpr FrameIndex kMarginFrames = 4096;

/// The sums of so many samples at a time.
std::vector<float> sumsOf(std::span<const float> samples, FrameIndex count) {
    std::vector<float> sums(samples.size() / count);
    for (FrameIndex index = 0; index < std::ssize(sums); ++index) {
        const auto run = samples.subspan(index * count, count);
        sums[index] = std::accumulate(run.begin(), run.end(), 0.0F);
    }
    return sums;
}

/// Once whitened, the click of a hard cut would match that of any other.
void softenEnds(std::span<float> samples, int rateHz) {
    std::vector<double> rise(std::min<std::size_t>(rateHz / 20, samples.size() / 4), 1);
    fadeEnds(rise, rise.size(), 0);
    for (std::size_t step = 0; step < rise.size(); ++step) {
        samples[step] *= static_cast<float>(rise[step]);
        samples[samples.size() - 1 - step] *= static_cast<float>(rise[step]);
    }
}

} // namespace

ExcerptFinder::Search::Search(FrameIndex leastFrames, FrameIndex step)
    : m_step(step),
      m_forward(RealFft::fastSize(leastFrames / step)),
      m_inverse(m_forward.input().size()),
      m_stretch(m_inverse.input().size()) {}

void ExcerptFinder::Search::lookIn(std::span<const float> stretch) {
    stretch = stretch.first(std::min(stretch.size(), m_forward.input().size()));
    m_stretchFrames = std::ssize(stretch);
    whiten(stretch, m_stretch);
}

ExcerptFinder::Search::Peak ExcerptFinder::Search::strongestPeakOf(std::span<const float> excerpt) {
    // Other music with the same notes reaches about a third of this many times the RMS.
    constexpr float kLeastProminence = 60;
    const std::span<Bin> cross = m_inverse.input();
    whiten(excerpt, cross);
    std::ranges::transform(m_stretch, cross, cross.begin(), [](Bin a, Bin b) {
        return Bin(a.real() * b.real() + a.imag() * b.imag(),
                   a.imag() * b.real() - a.real() * b.imag());
    });
    const std::span<const float> correlation = m_inverse.run();
    const float peak = peakOf(correlation);
    const float rms =
        std::sqrt(innerProduct(correlation, correlation) / static_cast<float>(correlation.size()));
    const FrameIndex index =
        std::ranges::find(correlation, peak, [](float x) { return std::abs(x); }) -
        correlation.begin();
    return {index < m_stretchFrames ? index : index - std::ssize(correlation),
            peak > kLeastProminence * rms};
}

/// Flattens the spectrum over about 5 Hz at a time, so that neither the bass nor a few partials
/// outvote the rest. The floor keeps bands that hold only noise from being raised.
void ExcerptFinder::Search::whiten(std::span<const float> samples, std::span<Bin> spectrum) {
    std::fill(std::ranges::copy(samples, m_forward.input().begin()).out, m_forward.input().end(),
              0);
    const std::span<const Bin> plain = m_forward.run();
    const auto meanPowerOf = [](std::span<const Bin> bins) {
        const std::span parts(reinterpret_cast<const float*>(bins.data()), 2 * bins.size());
        return innerProduct(parts, parts) / static_cast<float>(bins.size());
    };
    const float floor = 1e-6F * meanPowerOf(plain) + 1e-20F;
    const std::size_t width = plain.size() * m_step / 4800 + 1;
    for (std::size_t first = 0; first < plain.size(); first += width) {
        const auto bins = plain.subspan(first, std::min(width, plain.size() - first));
        std::ranges::transform(
            bins, &spectrum[first],
            [gain = 1 / std::sqrt(meanPowerOf(bins) + floor)](Bin bin) { return gain * bin; });
    }
}

ExcerptFinder::ExcerptFinder(const Sound& take, FrameIndex longestExcerpt)
    : m_take(sumsOf(take.samples(), take.channels())),
      m_longestExcerpt(longestExcerpt),
      m_coarse(take.frames() + longestExcerpt, kSearchDecimation),
      m_nearby(longestExcerpt + 2 * kMarginFrames, 1) {
    m_coarse.lookIn(sumsOf(m_take, kSearchDecimation));
}

std::optional<FrameIndex> ExcerptFinder::find(const Sound& excerpt) {
    std::vector<float> wanted = sumsOf(excerpt.samples(), excerpt.channels());
    softenEnds(wanted, excerpt.rateHz());
    const FrameIndex guess =
        kSearchDecimation * m_coarse.strongestPeakOf(sumsOf(wanted, kSearchDecimation)).lag;
    const FrameIndex start = std::max<FrameIndex>(guess - kMarginFrames, 0);
    m_nearby.lookIn(std::span(m_take).subspan(start));
    if (const auto [lag, isProminent] = m_nearby.strongestPeakOf(wanted);
        isProminent && std::abs(start + lag - guess) < kMarginFrames) {
        return start + lag;
    }
    if (!m_everywhere) {
        m_everywhere.emplace(std::ssize(m_take) + m_longestExcerpt, 1).lookIn(m_take);
    }
    const auto [lag, isProminent] = m_everywhere->strongestPeakOf(wanted);
    return isProminent ? std::optional(lag) : std::nullopt;
}

} // namespace auricle
