#include "ui/listener/keys.h"

#include <QKeyEvent>

#include <algorithm>
#include <map>

namespace auricle {
namespace {

/// The key at this place on a US keyboard, for those keys that other layouts give other symbols.
int usKeyAt([[maybe_unused]] quint32 nativeScanCode) {
#if defined(Q_OS_MACOS)
    return Qt::Key_unknown;
#else
#if defined(Q_OS_LINUX)
    // X11 and Wayland add 8 to the PC's scan codes.
    const int code = static_cast<int>(nativeScanCode) - 8;
#else
    const int code = static_cast<int>(nativeScanCode);
#endif
    static const std::map<int, int> letters{
        {30, Qt::Key_A}, {48, Qt::Key_B}, {46, Qt::Key_C}, {38, Qt::Key_L}, {45, Qt::Key_X}};
    if (code >= 2 && code <= 11) {
        return Qt::Key_0 + (code - 1) % 10;
    }
    return letters.contains(code) ? letters.at(code) : Qt::Key_unknown;
#endif
}

int intendedKey(const QKeyEvent& event) {
    // What the Korean two-set layout types on those keys.
    static const std::map<int, int> hangul{{u'ㅁ', Qt::Key_A},
                                           {u'ㅠ', Qt::Key_B},
                                           {u'ㅊ', Qt::Key_C},
                                           {u'ㅣ', Qt::Key_L},
                                           {u'ㅌ', Qt::Key_X}};
    const int key = event.key();
    if (hangul.contains(key)) {
        return hangul.at(key);
    }
    const int usKey = usKeyAt(event.nativeScanCode());
    const bool isDigitPlace = usKey >= Qt::Key_0 && usKey <= Qt::Key_9;
    const bool isLatin = key >= Qt::Key_Space && key <= Qt::Key_ydiaeresis;
    const bool isControlKey = key >= Qt::Key_Escape && key != Qt::Key_unknown;
    // A French keyboard has symbols where the digits are; a Dvorak user means the letters as
    // marked.
    const bool goesByPlace = !isControlKey && (isDigitPlace || !isLatin);
    return goesByPlace && usKey != Qt::Key_unknown ? usKey : key;
}

} // namespace

std::optional<KeyAction> actionOf(const QKeyEvent& event) {
    using Kind = KeyAction::Kind;
    static const std::map<int, KeyAction> actions{{Qt::Key_Left, {Kind::StepSignal, -1}},
                                                  {Qt::Key_Right, {Kind::StepSignal, 1}},
                                                  {Qt::Key_Down, {Kind::StepGrade, -1}},
                                                  {Qt::Key_Up, {Kind::StepGrade, 1}},
                                                  {Qt::Key_PageDown, {Kind::LeapGrade, -1}},
                                                  {Qt::Key_PageUp, {Kind::LeapGrade, 1}},
                                                  {Qt::Key_Minus, {Kind::StepLevel, -1}},
                                                  {Qt::Key_Plus, {Kind::StepLevel, 1}},
                                                  {Qt::Key_Equal, {Kind::StepLevel, 1}},
                                                  {Qt::Key_Home, {Kind::TopGrade}},
                                                  {Qt::Key_End, {Kind::BottomGrade}},
                                                  {Qt::Key_Space, {Kind::Pause}},
                                                  {Qt::Key_L, {Kind::Loop}},
                                                  {Qt::Key_Return, {Kind::Continue}},
                                                  {Qt::Key_Enter, {Kind::Continue}},
                                                  {Qt::Key_A, {Kind::PlayLetter, 'A'}},
                                                  {Qt::Key_B, {Kind::PlayLetter, 'B'}},
                                                  {Qt::Key_C, {Kind::PlayLetter, 'C'}},
                                                  {Qt::Key_X, {Kind::PlayLetter, 'X'}}};

    if (event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) {
        return std::nullopt;
    }
    const int key = intendedKey(event);
    if (key >= Qt::Key_0 && key <= Qt::Key_9) {
        return KeyAction{Kind::Play, key - Qt::Key_0};
    }
    return actions.contains(key) ? std::optional(actions.at(key)) : std::nullopt;
}

} // namespace auricle
