#include "core/text.h"

#include <gtest/gtest.h>

#include <array>

namespace auricle::test {

TEST(Text, NamesAreTrimmedAndComposed) {
    EXPECT_EQ(normalName(" \u1112\u1161\u11AB\u00A0"), "한");
    EXPECT_EQ(normalName("a\tb\xFF"), "a b\uFFFD");
}

TEST(Text, NumbersInNamesSortByValue) {
    EXPECT_TRUE(naturalLess("mp3 64", "MP3 128"));
    EXPECT_FALSE(naturalLess("mp3 128", "mp3 64"));
    EXPECT_FALSE(naturalLess("a", "a"));
}

TEST(Text, FindsTheNearestWord) {
    const std::array<std::string_view, 3> words{"title", "training", "items"};
    EXPECT_EQ(nearestWord("Trainning", words), "training");
    EXPECT_EQ(nearestWord("item", words), "items");
}

TEST(Text, OnlyWholeFiniteNumbersParse) {
    EXPECT_EQ(parseNumber("+1.5"), 1.5);
    EXPECT_EQ(parseNumber("-2e1"), -20);
    for (const char* text : {"", "1,5", "3 dB", "nan", "inf", "+-1"}) {
        EXPECT_EQ(parseNumber(text), std::nullopt) << text;
    }
}

TEST(Text, HangulIsTwoColumnsWide) {
    EXPECT_EQ(displayWidth("원음 A"), 6U);
}

} // namespace auricle::test
