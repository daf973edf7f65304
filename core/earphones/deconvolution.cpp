#include "core/earphones/deconvolution.h"

#include "core/dsp/resample.h"
#include "core/earphones/response.h"
#include "core/earphones/sweep.h"
#include "core/earphones/sweep_division.h"
#include "core/error.h"

#include <bit>
#include <numbers>
#include <numeric>

namespace auricle {
namespace {

using Samples = std::vector<double>;

double energyOf(const Samples& samples) {
    return std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0);
}

void removeComponent(Samples& values, const Samples& direction) {
    const double share = std::inner_product(values.begin(), values.end(), direction.begin(), 0.0) /
                         energyOf(direction);
    std::ranges::transform(values, direction, values.begin(),
                           [share](double v, double d) { return v - share * d; });
}

/// A fast clock delays each frequency in proportion to its time in the sweep. A headphone has
/// minimum phase in the middle of the band, so such a delay shows in the phase that is left over.
double driftPpmOf(const Samples& impulse, int rateHz, double secondsPerOctave) {
    const std::size_t size = std::bit_ceil(2 * impulse.size());
    const PowerGrid grid = PowerGrid::of(impulse, rateHz, size);
    const Spectrum whole = RealFft(size).forward(impulse);
    const Spectrum minimum = minimumPhase(grid);

    // The first three absorb the polarity, the plain delay, and the bass that the cut has lost.
    std::array<Samples, 4> terms;
    Samples phases;
    double phase = 0;
    for (auto bin = static_cast<std::size_t>(200 / grid.hertzOf(1)) + 1;
         grid.hertzOf(bin) < std::min(4000.0, 0.3 * rateHz); ++bin) {
        const double hertz = grid.hertzOf(bin);
        phase += std::arg(whole[bin] * std::conj(minimum[bin]) * std::conj(whole[bin - 1]) *
                          minimum[bin - 1]);
        phases.push_back(phase);
        terms[0].push_back(1);
        terms[1].push_back(hertz);
        terms[2].push_back(1 / hertz);
        terms[3].push_back(-2 * std::numbers::pi * secondsPerOctave * hertz * std::log2(hertz) *
                           1e-6);
    }
    for (std::size_t first = 0; first < terms.size(); ++first) {
        for (std::size_t later = first + 1; later < terms.size(); ++later) {
            removeComponent(terms[later], terms[first]);
        }
    }
    return std::inner_product(phases.begin(), phases.end(), terms[3].begin(), 0.0) /
           energyOf(terms[3]);
}

/// How much later `second` comes than `first`, judged below 1.5 kHz, where two ears are alike.
FrameIndex lagBetween(const Samples& first, const Samples& second, int rateHz) {
    const std::size_t size = std::bit_ceil(2 * first.size());
    RealFft fft(size);
    Spectrum cross = fft.forward(second);
    const Spectrum other = fft.forward(first);
    for (std::size_t bin = 0; bin < cross.size(); ++bin) {
        const double hertz = static_cast<double>(bin) * rateHz / static_cast<double>(size);
        cross[bin] *= std::conj(other[bin]) / (1 + std::pow(hertz / 1500, 4));
    }
    const Samples correlation = fft.inverse(cross);
    FrameIndex best = 0;
    const auto strengthAt = [&](FrameIndex lag) {
        return std::abs(correlation[(lag + size) % size]);
    };
    for (FrameIndex lag = -rateHz / 1000; lag <= rateHz / 1000; ++lag) {
        best = strengthAt(lag) > strengthAt(best) ? lag : best;
    }
    return best;
}

class Deconvolver {
public:
    Deconvolver(const Sound& sweep, const Sound& recording, std::string_view name, FrameIndex taps)
        : m_sweep(sweep),
          m_recording(recording),
          m_name(name),
          m_rateHz(recording.rateHz()),
          m_taps(taps),
          m_lead(std::min<FrameIndex>(std::max(128, m_rateHz / 375), taps / 4)),
          m_result{Sound(m_rateHz, recording.channels(), taps)} {}

    Deconvolution run() {
        std::optional<SweepDivision> division;
        for (int channel = 0; channel < m_recording.channels(); ++channel) {
            const bool hasOwnSweep = m_sweep.channels() == m_recording.channels();
            if (!division || hasOwnSweep) {
                division.emplace(m_sweep, hasOwnSweep ? channel : 0, m_recording.frames());
            }
            division->divide(m_recording, channel);
            addChannel(*division, channel);
        }
        if (m_recording.channels() == 2) {
            addImbalance();
        }
        warnOfDrift(*division);
        return std::move(m_result);
    }

private:
    Samples cutAt(const SweepDivision& division, FrameIndex peak, FrameIndex length) const {
        Samples samples = division.response({peak - m_lead, peak - m_lead + length});
        fadeEnds(samples, m_lead / 2, length / 4);
        return samples;
    }

    /// Near the sweep's end, the division inflates harmonics.
    double bandPowerOf(const Samples& samples) const {
        const PowerGrid grid = PowerGrid::of(samples, m_rateHz, std::bit_ceil(samples.size()));
        return gainFromDb(2 * grid.levelDb({200, std::min(10'000.0, 0.4 * m_rateHz)}));
    }

    void checkCoversSweep(const SweepDivision& division, FrameIndex delay, int channel) const {
        const IndexRange sounding = division.soundingRange();
        if (sounding.end + delay - m_recording.frames() > sounding.length() / 50 ||
            -(sounding.begin + delay) > sounding.length() / 10) {
            fail("{}: in channel {} it begins after or ends before the sweep does. Record the "
                 "whole sweep, with some silence around it.",
                 m_name, channel + 1);
        }
    }

    void addChannel(const SweepDivision& division, int channel) {
        constexpr double kLeastSignalToNoiseDb = 15;
        const FrameIndex delay = division.peak();
        // Long enough to hold the whole response, however few taps are kept.
        const FrameIndex length = std::max<FrameIndex>(m_taps, m_rateHz / 12);
        const Samples whole = cutAt(division, delay, length);
        const double energy = energyOf(whole);
        const FrameIndex quiet = delay + std::max<FrameIndex>(length, m_rateHz / 4);
        const double noise = energyOf(cutAt(division, quiet, length));
        // Another sweep comes out smeared, with as much before the peak as after it.
        const bool isSmeared =
            energyOf(cutAt(division, delay - m_rateHz / 12, m_rateHz / 12)) > 0.2 * energy;
        EarMeasurement ear{delay, 10 * std::log10(energy / std::max(noise, 1e-15 * energy))};
        if (energy == 0 || ear.signalToNoiseDb < kLeastSignalToNoiseDb || isSmeared) {
            fail("{}: channel {} does not hold this sweep, or hardly more of it than noise. Check "
                 "that the sweep comes first and is the one that was played.",
                 m_name, channel + 1);
        }
        checkCoversSweep(division, delay, channel);
        if (ear.signalToNoiseDb < 40) {
            m_result.warnings.push_back(phrase("Channel {} is only {:.0f} dB above the noise. "
                                               "Raise the level, or use a longer sweep.",
                                               channel + 1, ear.signalToNoiseDb));
        }
        if (const std::optional<double> secondsPerOctave = division.secondsPerOctave()) {
            const auto harmonicDb = [&](double number) -> std::optional<double> {
                const FrameIndex early =
                    toFrames(Seconds(*secondsPerOctave * std::log2(number)), m_rateHz);
                const FrameIndex room = std::clamp<FrameIndex>(early / 3, 2 * m_lead, length);
                const double own =
                    bandPowerOf(cutAt(division, delay - early, room)) / bandPowerOf(whole);
                const double floor =
                    std::max(bandPowerOf(cutAt(division, quiet, room)) / bandPowerOf(whole), 1e-12);
                return own > 2 * floor ? std::optional(10 * std::log10(own - floor)) : std::nullopt;
            };
            ear.secondHarmonicDb = harmonicDb(2);
            ear.thirdHarmonicDb = harmonicDb(3);
            ear.driftPpm = driftPpmOf(whole, m_rateHz, *secondsPerOctave);
        }
        m_result.impulse.setChannel(channel, cutAt(division, placeOfCut(whole, delay), m_taps));
        m_result.ears.push_back(ear);
    }

    /// The peaks of two ears can fall on different lobes, so cutting at each would invent a delay.
    FrameIndex placeOfCut(const Samples& whole, FrameIndex delay) {
        if (m_result.ears.empty()) {
            m_firstEar = whole;
            return delay;
        }
        const FrameIndex firstDelay = m_result.ears.front().delay;
        const bool isTogether = std::abs(delay - firstDelay) <= m_lead / 2;
        return isTogether ? firstDelay
                          : delay + std::clamp(lagBetween(m_firstEar, whole, m_rateHz), -m_lead / 2,
                                               m_lead / 2);
    }

    void addImbalance() {
        const auto levels = [this](int channel) {
            return PowerGrid::of(
                       m_result.impulse.channel(channel), m_rateHz,
                       std::bit_ceil<std::size_t>(std::max<FrameIndex>(m_taps, m_rateHz / 6)))
                .sixthOctaves({100, 10'000});
        };
        const LevelCurve left = levels(0);
        const LevelCurve right = levels(1);
        double sumDb = 0;
        for (std::size_t band = 0; band < left.size(); ++band) {
            sumDb += left[band].y - right[band].y;
        }
        const double imbalanceDb =
            m_result.imbalanceDb.emplace(sumDb / static_cast<double>(left.size()));
        if (std::abs(imbalanceDb) >= 1.5) {
            m_result.warnings.push_back(phrase(
                "The {} ear is {:.1f} dB weaker. Check the seating and the microphones' gains.",
                imbalanceDb > 0 ? phrase("right") : phrase("left"), std::abs(imbalanceDb)));
        }
    }

    void warnOfDrift(const SweepDivision& division) {
        // A sample per octave at 48 kHz; less may be the headphone's own excess delay.
        constexpr double kNoticeableSecondsPerOctave = 20e-6;
        if (!division.secondsPerOctave()) {
            m_result.warnings.push_back(
                phrase("The sweep is not logarithmic through the middle of the band, so "
                       "distortion and drift are unknown and harmonics may be in the response."));
            return;
        }
        // All channels share one clock, so the smallest estimate is the safest.
        const double ppm = *std::ranges::min(m_result.ears, {}, [](const auto& ear) {
                                return std::abs(*ear.driftPpm);
                            }).driftPpm;
        if (std::abs(ppm) * 1e-6 * *division.secondsPerOctave() > kNoticeableSecondsPerOctave) {
            m_result.warnings.push_back(
                phrase("The recorder's clock seems to drift by {:+.0f} ppm against the player's. "
                       "Levels are unharmed, but the phase is not, so avoid --phase complex or use "
                       "one device for both.",
                       ppm));
        }
    }

    const Sound& m_sweep;
    const Sound& m_recording;
    std::string_view m_name;
    int m_rateHz;
    FrameIndex m_taps;
    /// What is kept before the peak.
    FrameIndex m_lead;
    Samples m_firstEar;
    Deconvolution m_result;
};

} // namespace

std::optional<double> EarMeasurement::distortionPercent() const {
    if (!secondHarmonicDb && !thirdHarmonicDb) {
        return std::nullopt;
    }
    return 100 * std::hypot(gainFromDb(secondHarmonicDb.value_or(-999)),
                            gainFromDb(thirdHarmonicDb.value_or(-999)));
}

Deconvolution deconvolve(const Sound& sweep, const Sound& recording, std::string_view name,
                         FrameIndex taps) {
    checkRecording(recording, name);
    Deconvolution result =
        Deconvolver(resample(sweep, recording.rateHz()), recording, name, taps).run();
    if (sweep.rateHz() != recording.rateHz()) {
        result.warnings.push_back(
            phrase("The sweep was resampled from {} Hz to the recording's {} Hz.", sweep.rateHz(),
                   recording.rateHz()));
    }
    return result;
}

} // namespace auricle
