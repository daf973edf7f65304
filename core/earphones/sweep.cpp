#include "core/earphones/sweep.h"

#include "core/dsp/sample_kernels.h"
#include "core/earphones/response.h"
#include "core/error.h"

#include <algorithm>
#include <numbers>

namespace auricle {

Sound makeSweep(const SweepSpec& spec) {
    const double topHz = std::min(spec.bandHz.high, 0.48 * spec.rateHz);
    if (topHz < 2 * spec.bandHz.low) {
        fail("A sweep from {} to {} Hz covers less than an octave. Widen its band.",
             spec.bandHz.low, topHz);
    }
    const double secondsPerNeper = spec.seconds / std::log(topHz / spec.bandHz.low);
    std::vector<double> samples(toFrames(Seconds(spec.seconds), spec.rateHz));
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const double growth =
            std::expm1(static_cast<double>(index) / spec.rateHz / secondsPerNeper);
        samples[index] =
            gainOf(spec.levelDbfs).value() *
            std::sin(2 * std::numbers::pi * spec.bandHz.low * secondsPerNeper * growth);
    }
    // A longer fade-in would rob the lowest frequencies, which the division needs.
    fadeEnds(samples, spec.rateHz / 200, spec.rateHz / 200);
    Sound sweep(spec.rateHz, 1, std::ssize(samples));
    sweep.setChannel(0, samples);
    return sweep;
}

bool isSilent(const Sound& recording, int channel) {
    return recording.alone(channel).peak() < gainFromDb(-85);
}

void checkChannel(const Sound& recording, int channel, std::string_view name) {
    constexpr float kFullScale = 0.999F;
    if (isSilent(recording, channel)) {
        fail("{}: channel {} is silent. Check the microphone, its power and the choice of "
             "inputs.",
             name, channel + 1);
    }
    std::vector<float> samples(recording.frames());
    extractChannel(recording.samples(), recording.channels(), channel, 1, samples);
    const float peak = peakOf(samples);
    // Floating-point files can pass full scale unharmed, and clipping may precede a lower gain.
    const bool isAtFullScale = peak >= kFullScale && peak <= 1;
    const float ceiling = isAtFullScale ? kFullScale : peak * (1 - 1e-6F);
    const auto isAtCeiling = [ceiling](float sample) { return std::abs(sample) >= ceiling; };
    const FrameIndex atCeiling = std::ranges::count_if(samples, isAtCeiling);
    if (isAtFullScale ? atCeiling >= 4 : peak > 0.05F && 33 * atCeiling > recording.frames()) {
        fail("{}: channel {} is clipped, first at {:.2f} s. Lower the level and record again.",
             name, channel + 1,
             toSeconds(std::ranges::find_if(samples, isAtCeiling) - samples.begin(),
                       recording.rateHz())
                 .count());
    }
}

void checkRecording(const Sound& recording, std::string_view name) {
    for (int channel = 0; channel < recording.channels(); ++channel) {
        checkChannel(recording, channel, name);
    }
}

} // namespace auricle
