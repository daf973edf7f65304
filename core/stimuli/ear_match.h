#pragma once

#include "core/stimuli/loudness_match.h"
#include "core/stimuli/stimulus.h"
#include "core/stimuli/widening.h"

/// Widening feeds each channel to the other loudspeaker in opposite phase, and much of that cancels
/// only in the air. So widened sound is matched by what reaches the ears.
namespace auricle {

struct SoundInRoom {
    Fact name;
    /// Of one, two or four channels.
    const Sound* sound;
    WideningSpec room;
};

/// The gains that make sounds as loud at the ears as the first is at `firstGainDb`. Throws Error if
/// one cannot be matched.
std::vector<Decibels> gainsAtEars(std::span<const SoundInRoom> sounds, Decibels firstGainDb,
                                  MeterSettings meter, const Job& job);

/// Whether one of the versions was widened, and all fit the loudspeakers of that.
bool areForWideningLoudspeakers(std::span<Stimulus* const> versions);

bool wasMatchedAtEars(std::span<const ProcessingStep> steps);

/// As matchLoudness, but the versions at the rising places `atEars` are brought to the first one's
/// loudness at the ears. Of each of those it gives the gain, the peak and the level.
MatchedSet matchAtEars(std::span<Stimulus* const> versions, std::span<const NamedSound> inputs,
                       std::span<const std::size_t> atEars, LoudnessTarget target, const Job& job);

} // namespace auricle
