#include "audio/channel_test.h"

#include <numbers>

namespace auricle {

Sound channelTestSound(int rateHz, int channels, int soundingChannel) {
    constexpr double kPeakDb = -24;
    constexpr Seconds kNoteLength{0.4};
    const FrameIndex noteFrames = toFrames(kNoteLength, rateHz);

    Sound sound(rateHz, channels, 2 * noteFrames);
    for (FrameIndex frame = 0; frame < sound.frames(); ++frame) {
        const double hertz = frame < noteFrames ? 440 : 660;
        const Seconds time = toSeconds(frame % noteFrames, rateHz);
        const double envelope =
            std::min(time / Seconds(0.01), 1.0) * std::pow(1 - time / kNoteLength, 2);
        sound.at(frame, soundingChannel) = static_cast<float>(
            gainFromDb(kPeakDb) * envelope * std::sin(2 * std::numbers::pi * hertz * time.count()));
    }
    return sound;
}

Sound calibrationTone(int rateHz, Decibels peakDbfs) {
    Sound tone(rateHz, 1, FrameIndex{60} * rateHz);
    for (FrameIndex frame = 0; frame < tone.frames(); ++frame) {
        tone.at(frame, 0) = static_cast<float>(
            gainOf(peakDbfs).value() *
            std::sin(2000 * std::numbers::pi * toSeconds(frame, rateHz).count()));
    }
    return tone;
}

} // namespace auricle
