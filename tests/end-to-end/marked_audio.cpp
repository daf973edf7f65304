#include "tests/end-to-end/marked_audio.h"

namespace auricle::test {

Sound markedSound(int rateHz, FrameIndex frames, int mark) {
    Sound sound(rateHz, 2, frames);
    for (FrameIndex frame = 0; frame < frames; ++frame) {
        sound.at(frame, 0) = static_cast<float>(mark) * kMarkUnit;
        sound.at(frame, 1) = static_cast<float>(frame) * kPositionUnit;
    }
    return sound;
}

std::optional<Marking> markingAt(const Sound& recording, FrameIndex frame) {
    const float mark = recording.at(frame, 0) / kMarkUnit;
    const float position = recording.at(frame, 1) / kPositionUnit;
    if (mark < 1 || mark != std::round(mark) ||
        recording.at(frame + 1, 0) != recording.at(frame, 0) ||
        recording.at(frame + 1, 1) / kPositionUnit != std::round(position) + 1 ||
        position != std::round(position)) {
        return std::nullopt;
    }
    return Marking{static_cast<int>(mark), static_cast<FrameIndex>(position)};
}

std::vector<ExactRun> exactRuns(const Sound& recording) {
    std::vector<ExactRun> runs;
    for (FrameIndex frame = 0; frame + 1 < recording.frames(); ++frame) {
        const std::optional<Marking> marking = markingAt(recording, frame);
        if (!marking) {
            continue;
        }
        if (runs.empty() || runs.back().recorded.end != frame + 1) {
            runs.push_back({marking->mark, {frame, frame}, {marking->position, marking->position}});
        }
        runs.back().recorded.end = frame + 2;
        runs.back().played.end = marking->position + 2;
    }
    return runs;
}

} // namespace auricle::test
