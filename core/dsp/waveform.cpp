#include "core/dsp/waveform.h"

#include <algorithm>

namespace auricle {

Waveform outline(const Sound& sound) {
    constexpr FrameIndex kStretches = 2048;
    const float highest = sound.peak();
    Waveform waveform{std::vector<float>(std::min(kStretches, sound.frames())), sound.length(),
                      sound.rateHz()};
    for (FrameIndex frame = 0; highest > 0 && frame < sound.frames(); ++frame) {
        float& peak = waveform.peaks[frame * std::ssize(waveform.peaks) / sound.frames()];
        for (int channel = 0; channel < sound.channels(); ++channel) {
            peak = std::max(peak, std::abs(sound.at(frame, channel)) / highest);
        }
    }
    return waveform;
}

} // namespace auricle
