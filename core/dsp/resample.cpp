#include "core/dsp/resample.h"

#include "core/error.h"

#include <soxr.h>

namespace auricle {

Sound resample(const Sound& sound, int rateHz) {
    if (sound.rateHz() == rateHz) {
        return sound;
    }
    Sound converted(rateHz, sound.channels(), toFrames(sound.duration(), rateHz));
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_VHQ, 0);
    const soxr_error_t error = soxr_oneshot(
        sound.rateHz(), rateHz, sound.channels(), sound.samples().data(), sound.frames(), nullptr,
        converted.samples().data(), converted.frames(), nullptr, nullptr, &quality, nullptr);
    if (error) {
        fail("Cannot resample from {} to {} Hz: {}.", sound.rateHz(), rateHz, error);
    }
    return converted;
}

} // namespace auricle
