#pragma once

#include "core/experiment/scale.h"

namespace auricle {

/// What signal 0 is. The others are hidden.
enum class OpenSignal {
    None,
    Reference,
    /// X, which is one of the hidden signals.
    Unknown
};

enum class AnswerKind {
    /// The signals are only to be heard.
    None,
    /// A grade for each signal.
    Grades,
    /// Two signals are graded against each other, so one's grade settles the other's.
    Comparison,
    /// Which of two signals X is. That one gets the top of the scale, and the other the bottom.
    Match
};

/// What a method asks of a listener, in the present language.
struct TrialTask {
    OpenSignal open;
    /// One for each signal from 0 on; empty where they are numbered.
    std::string_view letters;
    AnswerKind answer;
    /// Where one signal must get the top grade, what says so; otherwise empty.
    std::string topGradeReminder;
    std::vector<std::string> instructions;

    int firstSignal() const { return open == OpenSignal::None ? 1 : 0; }
};

/// All that a trial's screen is built from. It names no method and no condition.
struct TrialScreen : TrialTask {
    LabelledScale grading{};
    bool looping = true;
    bool restartOnSwitch = false;
};

} // namespace auricle
