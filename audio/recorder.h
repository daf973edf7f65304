#pragma once

#include "audio/audio_system.h"
#include "core/dsp/sound.h"
#include "core/job.h"

namespace auricle {

struct DuplexRoute {
    AudioDevice outputDevice{};
    AudioDevice inputDevice{};
    /// From 0. Each channel of what is played goes to one output; mono goes to all.
    std::vector<int> outputs{};
    std::vector<int> inputs{};
};

struct Recording {
    Sound sound;
    int dropouts = 0;
};

/// Gets the inputs' peak since the last call, about twenty times a second.
using LevelMeter = std::function<void(Decibels peakDbfs, double fractionDone)>;

/// Plays and records at once, for as long as the sound lasts. It stops at once if an input clips.
/// Throws Error then, and if the devices cannot do this or are lost.
Recording playAndRecord(AudioSystem& system, const DuplexRoute& route, const Sound& sound,
                        const LevelMeter& meter, const Job& job);

} // namespace auricle
