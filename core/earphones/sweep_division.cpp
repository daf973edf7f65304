#include "core/earphones/sweep_division.h"

#include "core/dsp/fft.h"
#include "core/dsp/sample_kernels.h"

#include <algorithm>
#include <map>
#include <numbers>

namespace auricle {
namespace {

double powerOf(Bin bin) {
    return static_cast<double>(bin.real()) * bin.real() +
           static_cast<double>(bin.imag()) * bin.imag();
}

/// When the sweep passes this bin, as a share of the transform's length: its group delay.
double timeShareAt(std::span<const Bin> reciprocal, std::size_t centre) {
    std::complex<double> turn;
    for (std::size_t bin = centre - centre / 100;
         bin <= centre + centre / 100 && bin + 1 < reciprocal.size(); ++bin) {
        turn += std::complex<double>(reciprocal[bin + 1]) *
                std::conj(std::complex<double>(reciprocal[bin]));
    }
    const double share = std::arg(turn) / (2 * std::numbers::pi);
    return share < 0 ? share + 1 : share;
}

/// Writes one bin of a real signal's spectrum as two values of its Hartley transform.
void putHartley(std::span<float> values, std::size_t index, Bin bin) {
    values[index] = bin.real() - bin.imag();
    values[index == 0 ? 0 : values.size() - index] = bin.real() + bin.imag();
}

FrameIndex placeOfHeight(std::span<const float> samples, float height) {
    return std::ranges::find(samples, height, [](float x) { return std::abs(x); }) -
           samples.begin();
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
    : m_rateHz(sweep.rateHz()),
      m_size(static_cast<FrameIndex>(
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

    const auto sounds = [&](std::size_t bin) {
        return powerOf(spectrum[bin]) * static_cast<double>(bin) > 0.25 * levels[12];
    };
    std::size_t lowest = 1;
    std::size_t highest = spectrum.size() - 1;
    while (lowest < highest && !sounds(lowest)) {
        ++lowest;
    }
    while (lowest < highest && !sounds(highest)) {
        --highest;
    }
    const double binHz = m_rateHz / static_cast<double>(m_size);
    m_bandHz = {static_cast<double>(lowest) * binHz, static_cast<double>(highest) * binHz};

    const double pace = (timeAt(2000) - timeAt(250)).count() / 3;
    if (pace > 0.02 && std::abs((timeAt(1000) - timeAt(500)).count() - pace) < 0.03 * pace) {
        m_secondsPerOctave = pace;
    }
}

std::size_t SweepDivision::binOf(double hertz) const {
    return static_cast<std::size_t>(hertz * static_cast<double>(m_size) / m_rateHz);
}

Seconds SweepDivision::timeAt(double hertz) const {
    return timeShareAt(m_reciprocal, binOf(hertz)) * toSeconds(m_size, m_rateHz);
}

void SweepDivision::divide(const Sound& recording, int channel, double driftPpm) {
    // The Hartley transform is its own inverse, which spares a second plan and its long buffers.
    std::span<const Bin> spectrum = transformChannel(m_fft, recording, channel);
    const std::span<float> values = m_fft.input();
    // A fast clock stretches the sweep, which turns each frequency by the cycles that it has in its
    // share of the added time. Turning them back needs no resampler, which would dull the top.
    const double pace = m_secondsPerOctave.value_or(0);
    const double secondsAt1k = timeAt(1000).count();
    const auto turnAt = [&](std::size_t bin) {
        const double hertz = static_cast<double>(bin) * m_rateHz / static_cast<double>(m_size);
        const double addedSeconds =
            1e-6 * driftPpm * (secondsAt1k + pace * std::log2(hertz / 1000));
        return Bin(std::polar(1.0, 2 * std::numbers::pi * hertz * addedSeconds));
    };
    // The turn grows almost evenly over so few bins.
    constexpr std::size_t kEvenBins = 32;
    Bin turn = 1;
    Bin step = 1;
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
        if (driftPpm != 0 && bin % kEvenBins == 1) {
            turn = turnAt(bin);
            step = turnAt(bin + 1) * std::conj(turn);
        }
        putHartley(values, bin, spectrum[bin] * m_reciprocal[bin] * turn);
        turn *= step;
    }
    spectrum = m_fft.run();
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
        putHartley(values, bin, spectrum[bin]);
    }
    m_response = values;
}

FrameIndex SweepDivision::timeOfIndex(FrameIndex index) const {
    return index < m_size - m_sounding.length() / 4 ? index : index - m_size;
}

FrameIndex SweepDivision::peak() const {
    return timeOfIndex(placeOfHeight(m_response, peakOf(m_response)));
}

std::vector<FrameIndex> SweepDivision::peaks() const {
    std::vector<FrameIndex> found{peak()};
    const float least = 0.1F * peakOf(m_response);
    std::multimap<float, FrameIndex, std::greater<>> candidates;
    // One for each 10 ms, or a recording of noise would have millions.
    const FrameIndex step = m_rateHz / 100;
    for (FrameIndex first = 0; first < m_size; first += step) {
        const auto stretch = m_response.subspan(first, std::min(step, m_size - first));
        if (const float height = peakOf(stretch); height > least) {
            candidates.emplace(height, first + placeOfHeight(stretch, height));
        }
    }
    // Two sweeps cannot overlap, and whatever lies nearer is a harmonic or an echo.
    const FrameIndex apart = m_sounding.length() * 9 / 10;
    for (const auto& [height, index] : candidates) {
        const FrameIndex time = timeOfIndex(index);
        const auto isNear = [&](FrameIndex other) {
            const FrameIndex distance = std::abs(time - other);
            return std::min(distance, m_size - distance) < apart;
        };
        // Other sound comes out smeared, and as strong before any of its peaks.
        if (std::ranges::none_of(found, isNear) &&
            std::ranges::all_of(response({time - m_rateHz / 25, time - m_rateHz / 50}),
                                [most = height / 5](double x) { return std::abs(x) < most; })) {
            found.push_back(time);
        }
    }
    std::ranges::sort(found);
    return found;
}

std::vector<double> SweepDivision::response(IndexRange range) const {
    std::vector<double> samples(range.length());
    for (FrameIndex frame = range.begin; frame < range.end; ++frame) {
        samples[frame - range.begin] = m_response[(frame % m_size + m_size) % m_size];
    }
    return samples;
}

} // namespace auricle
