#pragma once

#include "core/dsp/sound.h"
#include "core/numbers.h"

#include <optional>
#include <string>

namespace auricle {

constexpr FrameIndex kDefaultTaps = 4096;

struct EarMeasurement {
    /// From the sweep's start to the response's peak in the recording.
    FrameIndex delay = 0;
    double signalToNoiseDb = 0;
    /// Their energy against the response's, from 200 Hz to 10 kHz. Nothing if they are lost in the
    /// noise, or the sweep is not logarithmic.
    std::optional<double> secondHarmonicDb{};
    std::optional<double> thirdHarmonicDb{};
    /// Positive if the recorder's clock runs fast; before any correction. Nothing if the sweep does
    /// not allow an estimate, or drift cannot be told from the earphone's own delays.
    std::optional<double> driftPpm{};
    /// The total of harmonics 2 to 5 in percent, over the exciting frequency in Hz. Frequencies at
    /// which they are lost in the noise are left out, so it may have gaps or be empty.
    std::vector<Point> distortion{};
    /// Of the recording, from 0.
    int channel = 0;
    /// How often the channel holds the sweep.
    int sweeps = 1;
    /// Where in the recording the sweep is broken. Distortion is then unknown.
    std::optional<Seconds> dropout{};

    std::optional<double> distortionPercent() const;
};

struct Deconvolution {
    /// Scaled as the recording over the sweep.
    Sound impulse;
    std::vector<EarMeasurement> ears{};
    /// Left minus right, over 100 Hz to 10 kHz.
    std::optional<double> imbalanceDb{};
    /// The drift that was taken out of `impulse`.
    double correctedPpm = 0;
    std::vector<std::string> warnings{};

    /// That of each ear.
    std::vector<std::vector<Point>> distortion() const;
};

/// What to take from a recording, where that is not to be found out.
struct RecordingChoice {
    /// From 0. Empty for all.
    std::vector<int> channels{};
    /// Which of several sweeps in a channel, from 0. Nothing for the first whole one that is
    /// within 6 dB of the strongest.
    std::optional<int> sweep{};
    /// The drift to take out. Nothing for the one that is found.
    std::optional<double> driftPpm{};
};

/// The recording may begin at any time before the sweep, and hold its channels' sweeps together or
/// in turn. Throws Error, naming it, if it is clipped, silent, cut short or of something else.
Deconvolution deconvolve(const Sound& sweep, const Sound& recording, std::string_view name,
                         FrameIndex taps = kDefaultTaps, const RecordingChoice& choice = {});

} // namespace auricle
