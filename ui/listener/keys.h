#pragma once

#include <optional>

class QKeyEvent;

namespace auricle {

struct KeyAction {
    enum class Kind {
        /// `amount` is the signal, 0 being the open reference.
        Play,
        /// `amount` is the capital letter that names a signal.
        PlayLetter,
        /// For these four, `amount` is -1 or 1.
        StepSignal,
        StepGrade,
        LeapGrade,
        StepLevel,
        TopGrade,
        BottomGrade,
        Pause,
        Loop,
        Continue
    };

    Kind kind = Kind::Continue;
    int amount = 0;

    bool operator==(const KeyAction&) const = default;
};

/// What a key means to a listener, whatever the keyboard's layout or input method.
std::optional<KeyAction> actionOf(const QKeyEvent& event);

} // namespace auricle
