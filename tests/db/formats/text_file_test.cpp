#include "db/formats/text_file.h"
#include "tests/support/checks.h"

namespace auricle::test {
namespace {

TextFile readAsText(std::string_view bytes) {
    const TempFolder folder;
    return readTextFile(folder.write("plan.yaml", bytes), std::size_t{1} << 20U);
}

} // namespace

TEST(TextFile, UnicodeInAnyFormGivesTheSameText) {
    using namespace std::string_view_literals;
    for (const std::string_view bytes :
         {"a\n한"sv, "\uFEFFa\r\n한"sv, "a\r한"sv, "\xFF\xFE\x61\0\n\0\x5C\xD5"sv,
          "\xFE\xFF\0a\0\n\xD5\x5C"sv, "a\0\n\0\x5C\xD5"sv}) {
        const TextFile file = readAsText(bytes);
        EXPECT_EQ(file.text, "a\n한");
        EXPECT_THAT(file.warnings, testing::IsEmpty());
    }
}

TEST(TextFile, ACodePageIsGuessedAloud) {
    const TextFile korean = readAsText("a\n\xBF\xF8\xC0\xBD");
    EXPECT_EQ(korean.text, "a\n원음");
    EXPECT_THAT(korean.warnings, testing::ElementsAre(mentions("plan.yaml:2", "CP949")));
    const TextFile western = readAsText("Fl\xF6te, C\x9Cur, caf\xE9");
    EXPECT_EQ(western.text, "Flöte, Cœur, café");
    EXPECT_THAT(western.warnings, testing::ElementsAre(mentions("Windows-1252")));
}

TEST(TextFile, AStrayByteDoesNotTurnUtf8IntoACodePage) {
    EXPECT_THAT(errorOf([] { readAsText("원음\ncaf\xE9"); }), mentions("plan.yaml:2", "not UTF-8"));
}

TEST(TextFile, RefusesWhatIsNotTextOrTooLarge) {
    EXPECT_THAT(errorOf([] { readAsText({"RIFF\0\0\0\0", 8}); }),
                mentions("plan.yaml", "not a text file"));
    EXPECT_THAT(errorOf([] { readAsText(std::string(1'100'000, 'a')); }),
                mentions("limit of 1 MB"));
}

} // namespace auricle::test
