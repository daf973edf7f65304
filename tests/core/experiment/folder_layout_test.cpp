#include "core/experiment/folder_layout.h"
#include "tests/support/checks.h"

namespace auricle::test {
namespace {

/// As "item(reference file): condition, condition; ...".
std::string understood(const std::vector<std::filesystem::path>& files) {
    std::string text;
    for (const PlannedItem& item : recogniseLayout("audio", files).items) {
        text += fmt::format("{}({}):", item.name, item.reference.path.string());
        for (const PlannedFile& file : item.conditions) {
            text += fmt::format(" {}", file.condition);
        }
        text += ";";
    }
    return text;
}

std::string refusalOf(const std::vector<std::filesystem::path>& files) {
    std::string message = errorOf([&] { understood(files); });
    // Windows joins a path with backslashes.
    std::ranges::replace(message, '\\', '/');
    return message;
}

} // namespace

TEST(FolderLayout, AFolderPerItem) {
    EXPECT_EQ(understood({"jazz/mp3 128.wav", "jazz/ORIG.flac", "jazz/mp3 64.wav",
                          "pop/Reference.wav", "pop/MP3 64.wav"}),
              "jazz(jazz/ORIG.flac): mp3 64 mp3 128;pop(pop/Reference.wav): mp3 64;");
}

TEST(FolderLayout, AFolderPerCondition) {
    EXPECT_EQ(
        understood({"Original/jazz.wav", "Original/pop.wav", "opus/jazz.opus", "opus/pop.opus"}),
        "jazz(Original/jazz.wav): opus;pop(Original/pop.wav): opus;");
}

TEST(FolderLayout, FileNamesMayRepeatTheirFolder) {
    EXPECT_EQ(understood({"jazz/jazz_ref.wav", "jazz/jazz_opus.wav"}),
              "jazz(jazz/jazz_ref.wav): opus;");
    EXPECT_EQ(understood({"ref/jazz_ref.wav", "opus/jazz_opus.wav"}),
              "jazz(ref/jazz_ref.wav): opus;");
}

TEST(FolderLayout, NamesWithUnderscoresOrDots) {
    EXPECT_EQ(
        understood({"solo_REF.wav", "solo_mp3_64.wav", "solo_2_ref.wav", "solo_2_mp3_64.wav"}),
        "solo(solo_REF.wav): mp3_64;solo_2(solo_2_ref.wav): mp3_64;");
    EXPECT_EQ(understood({"a_b.orig.wav", "a_b.lp3.5.wav"}), "a_b(a_b.orig.wav): lp3.5;");
}

TEST(FolderLayout, TheConditionMayComeFirst) {
    EXPECT_EQ(understood({"ref_jazz.wav", "opus_32_jazz.wav"}), "jazz(ref_jazz.wav): opus_32;");
}

TEST(FolderLayout, ASingleItem) {
    EXPECT_EQ(understood({"ref.wav", "opus.wav"}), "item(ref.wav): opus;");
}

TEST(FolderLayout, ComposedAndDecomposedHangulAreOneName) {
    EXPECT_EQ(understood({"ref/한.wav", "opus/\u1112\u1161\u11AB.wav"}), "한(ref/한.wav): opus;");
}

TEST(FolderLayout, NoFileIsDroppedUnseen) {
    EXPECT_THAT(refusalOf({}), mentions("audio", "no sound files"));
    EXPECT_THAT(refusalOf({"a_ref.wav", "a_x.wav", "b_x.wav"}),
                mentions("audio/b_x.wav", "no reference"));
    EXPECT_THAT(refusalOf({"a/ref.wav", "b/x.wav"}), mentions("audio/b/x.wav", "no reference"));
    EXPECT_THAT(refusalOf({"a/ref.wav", "stray.wav"}), mentions("audio/stray.wav"));
    EXPECT_THAT(refusalOf({"a/ref.wav", "a/orig.wav"}), mentions("a/ref.wav", "a/orig.wav"));
    EXPECT_THAT(refusalOf({"a/ref.wav", "a/x.wav", "a/x.mp3"}), mentions("a/x.wav", "a/x.mp3"));
}

} // namespace auricle::test
