#include "ui/theme.h"

#include <gtest/gtest.h>

#include <QApplication>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    auricle::applyTheme(auricle::Palette::Light, auricle::Audience::Listener);
    return RUN_ALL_TESTS();
}
