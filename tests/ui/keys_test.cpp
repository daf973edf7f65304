#include "ui/listener/keys.h"

#include <gtest/gtest.h>

#include <QKeyEvent>

namespace auricle::test {
namespace {

/// `x11Code` is the key's place on the keyboard.
std::optional<KeyAction> meaningOf(int key, quint32 x11Code = 0,
                                   Qt::KeyboardModifiers modifiers = {}) {
#ifdef Q_OS_WIN
    const quint32 scanCode = x11Code == 0 ? 0 : x11Code - 8;
#else
    const quint32 scanCode = x11Code;
#endif
    return actionOf(QKeyEvent(QEvent::KeyPress, key, modifiers, scanCode, 0, 0));
}

} // namespace

TEST(Keys, WorkOnTheKeypadAndInOtherLayouts) {
    const KeyAction loop{KeyAction::Kind::Loop};
    EXPECT_EQ(meaningOf(Qt::Key_7, 79, Qt::KeypadModifier), (KeyAction{KeyAction::Kind::Play, 7}));
    EXPECT_EQ(meaningOf(Qt::Key_Eacute, 11), (KeyAction{KeyAction::Kind::Play, 2})) << "French";
    EXPECT_EQ(meaningOf(Qt::Key_Minus, 15), (KeyAction{KeyAction::Kind::Play, 6})) << "French";
    EXPECT_EQ(meaningOf(u'ㅣ'), loop) << "Korean";
    EXPECT_EQ(meaningOf(u'Д', 46), loop) << "Russian";
    EXPECT_EQ(meaningOf(Qt::Key_L, 33), loop) << "Dvorak";
    EXPECT_EQ(meaningOf(Qt::Key_N, 46), std::nullopt) << "Dvorak";
}

TEST(Keys, LeaveShortcutsToTheDesktop) {
    EXPECT_EQ(meaningOf(Qt::Key_1, 10, Qt::AltModifier), std::nullopt);
    EXPECT_EQ(meaningOf(Qt::Key_Tab), std::nullopt);
}

} // namespace auricle::test
