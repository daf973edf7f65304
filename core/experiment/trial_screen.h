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
    Match,
    /// Which of two signals is the better, graded in the same way. A tie is the middle for both.
    Preference,
    /// A rank of its own for each signal, from 1 for the best.
    Order,
    /// One grade, for the last signal, once all have played through by themselves and in turn. Of
    /// two hidden signals the first gets the opposite.
    Vote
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

    /// In place of numbers or letters, one for each signal that there is.
    std::vector<std::string> names{};

    bool playsInTurn() const { return answer == AnswerKind::Vote; }
    int firstSignal() const { return open == OpenSignal::None ? 1 : 0; }
};

/// All that a trial's screen is built from. It names no method and no condition.
struct TrialScreen : TrialTask {
    std::string question{};
    LabelledScale grading{};
    /// Whether two signals may get the same grade.
    bool allowsTies = true;
    /// With the time and the length. It is hidden where versions differ in those.
    bool showsOutline = true;
    bool looping = true;
    bool restartOnSwitch = false;

    /// Whether grades are given by a labelled button each, instead of a slider.
    bool hasCategories() const {
        const std::size_t count = grading.scale.categories().size();
        return count > 0 &&
               (playsInTurn() || (answer == AnswerKind::Grades && count == grading.labels.size()));
    }
};

} // namespace auricle
