#pragma once

#include "core/dsp/sound.h"

#include <string>
#include <vector>

namespace auricle {

/// One thing done to a stimulus, or noticed about it, on its way into a study.
struct ProcessingStep {
    /// Such as "resample", "align", "loudness" or "warning"; docs/study-format.md lists them.
    std::string kind;
    /// The step's figure, such as the new rate in Hz or the gain in dB.
    double amount = 0;
    std::string description;

    bool isWarning() const { return kind == "warning"; }
};

inline ProcessingStep warningStep(std::string description) {
    return {"warning", 0, std::move(description)};
}

/// One version of an item, with its history.
struct Stimulus {
    std::string condition;
    /// The file it was read from; empty if it was made from the reference.
    std::string source;
    Sound sound;
    std::vector<ProcessingStep> steps{};
    /// It has been brought into line with this reference before.
    bool isAligned = false;
};

} // namespace auricle
