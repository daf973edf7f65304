#include "core/earphones/excerpt_finder.h"

#include "core/dsp/fft.h"
#include "core/dsp/sample_kernels.h"
#include "core/earphones/sweep_division.h"

#include <algorithm>

namespace auricle {
namespace {

/// The sum of the channels, flattened over about 50 Hz at a time, so that the bass does not outvote
/// the rest. The floor keeps bands that hold only noise from being raised.
std::vector<Bin> whitenedSpectrum(ForwardRealFft& fft, const Sound& sound) {
    std::vector<Bin> spectrum(fft.input().size() / 2 + 1);
    for (int channel = 0; channel < sound.channels(); ++channel) {
        std::ranges::transform(spectrum, transformChannel(fft, sound, channel), spectrum.begin(),
                               std::plus());
    }
    const auto meanPowerOf = [](std::span<const Bin> bins) {
        const std::span parts(reinterpret_cast<const float*>(bins.data()), 2 * bins.size());
        return innerProduct(parts, parts) / static_cast<float>(bins.size());
    };
    const float floor = 1e-4F * meanPowerOf(spectrum) + 1e-20F;
    const std::size_t width = spectrum.size() / 480 + 1;
    for (std::size_t first = 0; first < spectrum.size(); first += width) {
        const auto bins =
            std::span(spectrum).subspan(first, std::min(width, spectrum.size() - first));
        std::ranges::for_each(
            bins, [gain = 1 / std::sqrt(meanPowerOf(bins) + floor)](Bin& bin) { bin *= gain; });
    }
    return spectrum;
}

} // namespace

ExcerptFinder::ExcerptFinder(const Sound& take, FrameIndex longestExcerpt)
    : m_takeFrames(take.frames()),
      m_size(RealFft::fastSize(take.frames() + longestExcerpt)),
      m_forward(m_size),
      m_inverse(m_size),
      m_take(whitenedSpectrum(m_forward, take)) {}

std::optional<FrameIndex> ExcerptFinder::find(const Sound& excerpt) {
    const std::vector<Bin> wanted = whitenedSpectrum(m_forward, excerpt);
    std::ranges::transform(m_take, wanted, m_inverse.input().begin(),
                           [](Bin a, Bin b) { return a * std::conj(b); });
    const std::span<const float> correlation = m_inverse.run();
    const float peak = peakOf(correlation);
    // Other music with the same notes reaches about a third of this many times the RMS.
    constexpr float kLeastProminence = 60;
    if (!(peak > kLeastProminence * std::sqrt(innerProduct(correlation, correlation) /
                                              static_cast<float>(m_size)))) {
        return std::nullopt;
    }
    const FrameIndex index =
        std::ranges::find(correlation, peak, [](float x) { return std::abs(x); }) -
        correlation.begin();
    return index < m_takeFrames ? index : index - static_cast<FrameIndex>(m_size);
}

} // namespace auricle
