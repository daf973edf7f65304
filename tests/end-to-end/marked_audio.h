#pragma once

#include "core/dsp/sound.h"

#include <optional>

/// Audio from any one frame of which the signal and the position can be read: the left channel
/// holds the signal's mark and the right counts the frames, both exactly.
namespace auricle::test {

// Powers of two, so that every value is exact and stays clear of full scale with any trim.
constexpr float kMarkUnit = 1.0F / 64;
constexpr float kPositionUnit = 1.0F / 4'194'304;

/// `mark` runs from 1 to 30.
Sound markedSound(int rateHz, FrameIndex frames, int mark);

struct Marking {
    int mark = 0;
    FrameIndex position = 0;
};

/// Nothing unless this frame and the next are an unchanged piece of a marked sound.
std::optional<Marking> markingAt(const Sound& recording, FrameIndex frame);

/// A stretch of a recording that is a piece of one marked sound, bit for bit.
struct ExactRun {
    int mark = 0;
    IndexRange recorded{};
    IndexRange played{};
};

std::vector<ExactRun> exactRuns(const Sound& recording);

} // namespace auricle::test
