#include "core/earphones/sweep_division.h"

#include "core/dsp/fft.h"
#include "core/dsp/sample_kernels.h"

#include <algorithm>
#include <numbers>

namespace auricle {
namespace {

double powerOf(Bin bin) {
    return static_cast<double>(bin.real()) * bin.real() +
           static_cast<double>(bin.imag()) * bin.imag();
}

/// When the sweep passes this bin, as a share of the transform's length: its group delay.
double timeShareAt(std::span<const Bin> spectrum, std::size_t centre) {
    std::complex<double> turn;
    for (std::size_t bin = centre - centre / 100; bin <= centre + centre / 100; ++bin) {
        turn += spectrum[bin] * std::conj(spectrum[bin + 1]);
    }
    const double share = std::arg(turn) / (2 * std::numbers::pi);
    return share < 0 ? share + 1 : share;
}

/// Writes one bin of a real signal's spectrum as two values of its Hartley transform.
void putHartley(std::span<float> values, std::size_t index, Bin bin) {
    values[index] = bin.real() - bin.imag();
    values[index == 0 ? 0 : values.size() - index] = bin.real() + bin.imag();
}

} // namespace

std::span<const Bin> transformChannel(ForwardRealFft& fft, const Sound& sound, int channel) {
    extractChannel(sound.samples(), sound.channels(), channel, 1,
                   fft.input().first(sound.frames()));
    std::ranges::fill(fft.input().subspan(sound.frames()), 0);
    return fft.run();
}

SweepDivision::SweepDivision(const Sound& sweep, int channel, FrameIndex recordingFrames)
    // A whole sweep's response lies a sweep's length before the recording's end, which is the room
    // that its harmonics need.
    : m_size(static_cast<FrameIndex>(
          RealFft::fastSize(std::max(recordingFrames, sweep.frames()) + sweep.rateHz()))),
      m_fft(m_size),
      m_sounding{0, sweep.frames()} {
    const float audible = peakOf(sweep.samples()) / 100;
    while (m_sounding.length() > 1 && std::abs(sweep.at(m_sounding.begin, channel)) <= audible) {
        ++m_sounding.begin;
    }
    while (m_sounding.length() > 1 && std::abs(sweep.at(m_sounding.end - 1, channel)) <= audible) {
        --m_sounding.end;
    }

    const std::span<const Bin> spectrum = transformChannel(m_fft, sweep, channel);
    const auto binOf = [&](double hertz) {
        return static_cast<std::size_t>(hertz * static_cast<double>(m_size) / sweep.rateHz());
    };
    const auto secondsAt = [&](double hertz) {
        return timeShareAt(spectrum, binOf(hertz)) * toSeconds(m_size, sweep.rateHz()).count();
    };
    const double pace = (secondsAt(2000) - secondsAt(250)) / 3;
    if (pace > 0.02 && std::abs(secondsAt(1000) - secondsAt(500) - pace) < 0.03 * pace) {
        m_secondsPerOctave = pace;
    }

    // A logarithmic sweep's power falls as 1 / f. Where it is 15 dB under what that would leave at
    // half the rate, the sweep has ended, and dividing by it would only raise noise.
    std::vector<double> levels;
    for (int step = 0; step < 24; ++step) {
        const std::size_t bin = binOf(200 * std::exp2(step / 6.0));
        levels.push_back(powerOf(spectrum[bin]) * static_cast<double>(bin));
    }
    std::ranges::nth_element(levels, levels.begin() + 12);
    const double floor = 0.03 * levels[12] / static_cast<double>(spectrum.size()) + 1e-30;
    m_reciprocal.resize(spectrum.size());
    std::ranges::transform(spectrum, m_reciprocal.begin(), [&](Bin bin) {
        const double power = powerOf(bin);
        return std::conj(bin) * static_cast<float>(power / (power * power + floor * floor) /
                                                   static_cast<double>(m_size));
    });
}

void SweepDivision::divide(const Sound& recording, int channel) {
    // The Hartley transform is its own inverse, which spares a second plan and its long buffers.
    std::span<const Bin> spectrum = transformChannel(m_fft, recording, channel);
    const std::span<float> values = m_fft.input();
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
        putHartley(values, bin, spectrum[bin] * m_reciprocal[bin]);
    }
    spectrum = m_fft.run();
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
        putHartley(values, bin, spectrum[bin]);
    }
    m_response = values;
}

FrameIndex SweepDivision::peak() const {
    const float highest = peakOf(m_response);
    const FrameIndex index =
        std::ranges::find(m_response, highest, [](float x) { return std::abs(x); }) -
        m_response.begin();
    return index < m_size - m_sounding.length() / 4 ? index : index - m_size;
}

std::vector<double> SweepDivision::response(IndexRange range) const {
    std::vector<double> samples(range.length());
    for (FrameIndex frame = range.begin; frame < range.end; ++frame) {
        samples[frame - range.begin] = m_response[(frame % m_size + m_size) % m_size];
    }
    return samples;
}

} // namespace auricle
