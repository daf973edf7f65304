#include "core/earphones/deconvolution.h"

#include "core/dsp/resample.h"
#include "core/earphones/response.h"
#include "core/earphones/sweep.h"
#include "core/earphones/sweep_distortion.h"
#include "core/earphones/sweep_division.h"
#include "core/earphones/sweep_drift.h"
#include "core/earphones/sweep_dropout.h"
#include "core/error.h"
#include "core/text.h"

#include <bit>
#include <numeric>

namespace auricle {
namespace {

using Samples = std::vector<double>;

double energyOf(const Samples& samples) {
    return std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0);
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

/// One pass over a recording, with a given drift taken out.
class Deconvolver {
public:
    Deconvolver(const Sound& sweep, const Sound& recording, std::string_view name, FrameIndex taps,
                const RecordingChoice& choice, double driftPpm)
        : m_recording(recording),
          m_name(name),
          m_chosenSweep(choice.sweep),
          m_rateHz(recording.rateHz()),
          m_taps(taps),
          m_lead(std::min<FrameIndex>(std::max(128, m_rateHz / 375), taps / 4)),
          m_result{.impulse = Sound(m_rateHz, static_cast<int>(choice.channels.size()), taps),
                   .correctedPpm = driftPpm} {
        std::optional<SweepDivision> division;
        for (const int channel : choice.channels) {
            const bool hasOwnSweep = sweep.channels() == recording.channels();
            if (!division || hasOwnSweep) {
                division.emplace(sweep, hasOwnSweep ? channel : 0, recording.frames());
            }
            division->divide(recording, channel, driftPpm);
            addChannel(*division, channel);
            m_secondsPerOctave = division->secondsPerOctave();
        }
        if (m_drifts.size() != choice.channels.size()) {
            m_secondsPerOctave.reset();
        }
        if (choice.channels.size() == 2) {
            addImbalance();
        }
    }

    const Deconvolution& result() const { return m_result; }
    /// One for each channel, if the sweep is logarithmic.
    const std::vector<DriftEstimate>& drifts() const { return m_drifts; }
    std::optional<double> secondsPerOctave() const { return m_secondsPerOctave; }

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

    bool coversSweep(const SweepDivision& division, FrameIndex delay) const {
        const IndexRange sounding = division.soundingRange();
        return sounding.end + delay - m_recording.frames() <= sounding.length() / 50 &&
               -(sounding.begin + delay) <= sounding.length() / 10;
    }

    /// Sets the ear's delay to that of the sweep that counts.
    void chooseSweep(const SweepDivision& division, EarMeasurement& ear) {
        const std::vector<FrameIndex> peaks = division.peaks();
        ear.sweeps = static_cast<int>(peaks.size());
        if (m_chosenSweep) {
            if (*m_chosenSweep >= ear.sweeps) {
                fail(
                    "{}: channel {} has no sweep number {}, as it holds {}. Choose a lower number.",
                    m_name, ear.channel + 1, *m_chosenSweep + 1, ear.sweeps);
            }
            ear.delay = peaks[*m_chosenSweep];
            return;
        }
        const auto heightOf = [&](FrameIndex peak) {
            return std::abs(division.response({peak, peak + 1}).front());
        };
        // Among sweeps that are about equal, the strongest could be another one in each ear.
        const FrameIndex strongest = std::ranges::max(peaks, {}, heightOf);
        const auto first = std::ranges::find_if(peaks, [&](FrameIndex peak) {
            return 2 * heightOf(peak) >= heightOf(strongest) && coversSweep(division, peak);
        });
        ear.delay = first == peaks.end() ? strongest : *first;
        if (peaks.size() > 1) {
            const auto timeOf = [this](FrameIndex peak) {
                return fmt::format("{:.2f}", toSeconds(peak, m_rateHz).count());
            };
            std::vector<std::string> times(peaks.size());
            std::ranges::transform(peaks, times.begin(), timeOf);
            m_result.warnings.push_back(
                phrase("Channel {} holds {} sweeps, at {} s, and only the one at {} s was used. "
                       "'auricle deconvolve --nth' chooses another.",
                       ear.channel + 1, peaks.size(), listed(times), timeOf(ear.delay)));
        }
    }

    /// Where nothing but noise is left of a response that is this long.
    FrameIndex quietAfter(FrameIndex delay, FrameIndex length) const {
        return delay + std::max<FrameIndex>(length, m_rateHz / 4);
    }

    void checkHoldsSweep(const SweepDivision& division, const Samples& whole,
                         EarMeasurement& ear) const {
        constexpr double kLeastSignalToNoiseDb = 15;
        const FrameIndex length = std::ssize(whole);
        const double energy = energyOf(whole);
        const double noise = energyOf(cutAt(division, quietAfter(ear.delay, length), length));
        // Another sweep comes out smeared, with no clear peak and as much before it as after it.
        const double before = energyOf(cutAt(division, ear.delay - m_rateHz / 12, m_rateHz / 12));
        const bool isSmeared =
            before > 0.2 * energy && std::pow(whole[m_lead], 2) < 0.01 * (before + energy);
        ear.signalToNoiseDb = 10 * std::log10(energy / std::max(noise, 1e-15 * energy));
        if (energy == 0 || ear.signalToNoiseDb < kLeastSignalToNoiseDb || isSmeared) {
            fail("{}: channel {} does not hold this sweep in one piece, or hardly more of it than "
                 "noise. Check that the sweep comes first and is the one that was played.",
                 m_name, ear.channel + 1);
        }
        if (!coversSweep(division, ear.delay)) {
            fail("{}: in channel {} it begins after or ends before the sweep does. Record the "
                 "whole sweep, with some silence around it.",
                 m_name, ear.channel + 1);
        }
    }

    void addDistortion(const SweepDivision& division, const Samples& whole,
                       EarMeasurement& ear) const {
        const std::optional<double> secondsPerOctave = division.secondsPerOctave();
        if (!secondsPerOctave) {
            return;
        }
        const FrameIndex length = std::ssize(whole);
        const auto harmonicDb = [&](double number) -> std::optional<double> {
            const FrameIndex early =
                toFrames(Seconds(*secondsPerOctave * std::log2(number)), m_rateHz);
            const FrameIndex room = std::clamp<FrameIndex>(early / 3, 2 * m_lead, length);
            const auto shareAt = [&](FrameIndex place) {
                return bandPowerOf(cutAt(division, place, room)) / bandPowerOf(whole);
            };
            const double own = shareAt(ear.delay - early);
            const double floor = std::max(shareAt(quietAfter(ear.delay, length)), 1e-12);
            return own > 2 * floor ? std::optional(10 * std::log10(own - floor)) : std::nullopt;
        };
        ear.secondHarmonicDb = harmonicDb(2);
        ear.thirdHarmonicDb = harmonicDb(3);
        ear.distortion = distortionOverFrequency(division, ear.delay);
    }

    void addChannel(const SweepDivision& division, int channel) {
        EarMeasurement ear{.channel = channel};
        chooseSweep(division, ear);
        // Long enough to hold the whole response, however few taps are kept.
        const Samples whole =
            cutAt(division, ear.delay, std::max<FrameIndex>(m_taps, m_rateHz / 12));
        checkHoldsSweep(division, whole, ear);
        if (const std::optional<Dropout> dropout = findDropout(division, ear.delay)) {
            ear.dropout = dropout->time;
            m_result.warnings.push_back(
                phrase("Channel {} has a dropout or a knock at {:.1f} s, so the response is wrong "
                       "near {:.0f} Hz and may be elsewhere. Record the sweep again.",
                       channel + 1, dropout->time.count(), dropout->hertz));
        } else {
            addDistortion(division, whole, ear);
        }
        if (ear.signalToNoiseDb < 40) {
            m_result.warnings.push_back(phrase("Channel {} is only {:.0f} dB above the noise. "
                                               "Raise the level, or use a longer sweep.",
                                               channel + 1, ear.signalToNoiseDb));
        }
        if (const std::optional<DriftEstimate> drift = estimateDrift(division, ear.delay)) {
            m_drifts.push_back(*drift);
        }
        m_result.impulse.setChannel(static_cast<int>(m_result.ears.size()),
                                    cutAt(division, placeOfCut(whole, ear.delay), m_taps));
        m_result.ears.push_back(std::move(ear));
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

    const Sound& m_recording;
    std::string_view m_name;
    std::optional<int> m_chosenSweep;
    int m_rateHz;
    FrameIndex m_taps;
    /// What is kept before the peak.
    FrameIndex m_lead;
    Samples m_firstEar;
    std::optional<double> m_secondsPerOctave;
    std::vector<DriftEstimate> m_drifts;
    Deconvolution m_result;
};

/// With every channel named that counts. Throws Error unless each is there and fit for use.
RecordingChoice checkedChoice(RecordingChoice choice, const Sound& recording,
                              std::string_view name) {
    if (choice.channels.empty()) {
        choice.channels.resize(recording.channels());
        std::iota(choice.channels.begin(), choice.channels.end(), 0);
        const auto isDead = [&](int channel) { return isSilent(recording, channel); };
        const auto dead = std::ranges::find_if(choice.channels, isDead);
        const auto live = std::ranges::find_if_not(choice.channels, isDead);
        if (dead != choice.channels.end() && live != choice.channels.end()) {
            fail("{}: channel {} is silent. Check the microphone, or name the channels that hold "
                 "the sweep, as in 'auricle deconvolve --channel {}'.",
                 name, *dead + 1, *live + 1);
        }
    }
    for (const int channel : choice.channels) {
        if (channel >= recording.channels()) {
            fail("{}: it has {}, so there is no channel {}. Choose another.", name,
                 counted("{} channel", recording.channels()), channel + 1);
        }
        checkChannel(recording, channel, name);
    }
    return choice;
}

bool hasDropout(const Deconvolution& result) {
    return std::ranges::any_of(result.ears,
                               [](const EarMeasurement& ear) { return ear.dropout.has_value(); });
}

/// Says what was found of drift, and what was done about it.
void reportDrift(Deconvolution& result, std::span<const DriftEstimate> drifts,
                 std::optional<double> foundPpm, bool isStated) {
    for (std::size_t ear = 0; ear < drifts.size(); ++ear) {
        if (drifts[ear].isExplained) {
            result.ears[ear].driftPpm = drifts[ear].ppm;
        }
    }
    if (isStated) {
        return;
    }
    if (!foundPpm) {
        result.warnings.push_back(
            phrase("The delay changes with frequency, which crossovers can cause as well as clock "
                   "drift, so nothing was corrected. If the player and the recorder have separate "
                   "clocks, avoid --phase complex or state --drift."));
    } else if (*foundPpm != 0) {
        result.warnings.push_back(
            phrase("The recorder's clock drifts by {:+.0f} ppm against the player's, which was "
                   "corrected. If they share one clock, repeat with --drift 0.",
                   *foundPpm));
    }
}

Deconvolution deconvolveAtOneRate(const Sound& sweep, const Sound& recording, std::string_view name,
                                  FrameIndex taps, const RecordingChoice& choice) {
    const Deconvolver plain(sweep, recording, name, taps, choice, 0);
    Deconvolution result = plain.result();
    const std::optional<double> secondsPerOctave = plain.secondsPerOctave();
    if (!secondsPerOctave) {
        if (choice.driftPpm.value_or(0) != 0) {
            fail("{}: drift can be corrected only for a logarithmic sweep. Leave out --drift, or "
                 "record the sweep of 'auricle sweep'.",
                 name);
        }
        result.warnings.push_back(
            phrase("The sweep is not logarithmic through the middle of the band, so "
                   "distortion and drift are unknown and harmonics may be in the response."));
        return result;
    }
    const std::optional<double> foundPpm = commonDriftPpm(plain.drifts(), *secondsPerOctave);
    if (const double ppm = choice.driftPpm.value_or(foundPpm.value_or(0)); ppm != 0) {
        Deconvolution corrected = Deconvolver(sweep, recording, name, taps, choice, ppm).result();
        // A dropout can pass for drift, and much drift for a dropout until it is taken out.
        if (choice.driftPpm || !hasDropout(corrected) || !hasDropout(result)) {
            result = std::move(corrected);
        }
    }
    if (!hasDropout(result) || result.correctedPpm != 0) {
        reportDrift(result, plain.drifts(), foundPpm, choice.driftPpm.has_value());
    }
    return result;
}

} // namespace

std::vector<std::vector<Point>> Deconvolution::distortion() const {
    std::vector<std::vector<Point>> all(ears.size());
    std::ranges::transform(ears, all.begin(), &EarMeasurement::distortion);
    return all;
}

std::optional<double> EarMeasurement::distortionPercent() const {
    if (!secondHarmonicDb && !thirdHarmonicDb) {
        return std::nullopt;
    }
    return 100 * std::hypot(gainFromDb(secondHarmonicDb.value_or(-999)),
                            gainFromDb(thirdHarmonicDb.value_or(-999)));
}

Deconvolution deconvolve(const Sound& sweep, const Sound& recording, std::string_view name,
                         FrameIndex taps, const RecordingChoice& choice) {
    Deconvolution result = deconvolveAtOneRate(resample(sweep, recording.rateHz()), recording, name,
                                               taps, checkedChoice(choice, recording, name));
    if (sweep.rateHz() != recording.rateHz()) {
        result.warnings.push_back(
            phrase("The sweep was resampled from {} Hz to the recording's {} Hz.", sweep.rateHz(),
                   recording.rateHz()));
    }
    return result;
}

} // namespace auricle
