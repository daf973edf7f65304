#pragma once

#include "core/experiment/plan.h"
#include "core/stimuli/stimulus.h"

#include <cstdint>
#include <string>
#include <vector>

namespace auricle {

enum class StimulusId : std::int64_t {};

struct StudyStimulus {
    StimulusId id{};
    std::string condition{};
    std::string source{};
    int rateHz = 0;
    int channels = 0;
    Frames frames = 0;
    double peak = 0;
    std::vector<ProcessingStep> steps{};
};

struct StudyItem {
    std::string name{};
    /// The reference, then the conditions, then any anchors.
    std::vector<StudyStimulus> stimuli{};

    const StudyStimulus& reference() const { return stimuli.front(); }
};

struct StudyPart {
    PartSettings settings{};
    std::vector<StudyItem> items{};

    /// Per listener, without training.
    std::size_t trialCount() const;
};

/// What a study holds, apart from its audio and its listeners.
struct Study {
    std::string title{};
    Seed seed = 0;
    Seconds restAfter = kDefaultRestAfter;
    /// Its panel was made up by the program.
    bool simulated = false;
    std::vector<StudyPart> parts{};
    /// The level at which a full-scale sine is played, if the lab has stated it.
    std::optional<double> fullScaleSplDb{};

    std::vector<const StudyStimulus*> stimuli() const;
    /// A study made from a table of ratings has none.
    bool hasAudio() const;
};

} // namespace auricle
