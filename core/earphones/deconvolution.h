#pragma once

#include "core/dsp/sound.h"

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
    /// Positive if the recorder's clock runs fast. Nothing if the sweep does not allow an estimate.
    std::optional<double> driftPpm{};

    std::optional<double> distortionPercent() const;
};

struct Deconvolution {
    /// Scaled as the recording over the sweep.
    Sound impulse;
    std::vector<EarMeasurement> ears{};
    /// Left minus right, over 100 Hz to 10 kHz.
    std::optional<double> imbalanceDb{};
    std::vector<std::string> warnings{};
};

/// The recording may begin at any time before the sweep, and hold its channels' sweeps together or
/// in turn. Throws Error, naming it, if it is clipped, silent, cut short or of something else.
Deconvolution deconvolve(const Sound& sweep, const Sound& recording, std::string_view name,
                         FrameIndex taps = kDefaultTaps);

} // namespace auricle
