#include "core/experiment/folder_layout.h"
#include "core/experiment/plan_editing.h"
#include "tests/support/checks.h"

namespace auricle::test {
namespace {

/// As "jazz: reference=a.wav mp3=b.wav; ".
std::string gridText(const PlannedPart& part) {
    std::string text;
    for (const PlannedItem& item : part.items) {
        text += item.name + ':';
        for (const PlannedFile* file : item.versions()) {
            text += fmt::format(" {}={}", file->condition, file->path.string());
        }
        text += "; ";
    }
    return text;
}

PlannedPart guessedPart(const std::vector<std::filesystem::path>& files) {
    return {.items = guessLayout(files).items};
}

} // namespace

TEST(PlanEditing, AGuessGivesEveryFileAPlace) {
    EXPECT_EQ(gridText(guessedPart({"jazz_ref.wav", "jazz_a.wav", "jazz_a.flac", "pop_a.wav"})),
              "jazz: reference=jazz_ref.wav a=jazz_a.flac a (2)=jazz_a.wav; pop: a=pop_a.wav; ");
}

TEST(PlanEditing, FoldersTakenForItemsCanBeMadeConditions) {
    PlannedPart part = guessedPart({"clean/jazz.wav", "mp3/jazz.wav"});
    EXPECT_THAT(errorOf([&] { checkPlan({.parts = {part}}, "s"); }),
                mentions("'clean' has no reference"));
    transpose(part);
    makeReference(part, "clean");
    renameCondition(part, "mp3", " MP3 64 ");
    EXPECT_EQ(gridText(part), "jazz: reference=clean/jazz.wav MP3 64=mp3/jazz.wav; ");
    EXPECT_THAT(checkPlan({.parts = {part}}, "s"), testing::IsEmpty());
}

TEST(PlanEditing, AFormerReferenceNeverTakesASystemsName) {
    PlannedPart part = guessedPart({"a/ref.wav", "a/x.wav"});
    makeReference(part, "x");
    EXPECT_EQ(gridText(part), "a: reference=a/x.wav former reference=a/ref.wav; ");
}

TEST(PlanEditing, NamesStayUniqueAndRolesFollowTheirCondition) {
    PlannedPart part = guessedPart({"a/ref.wav", "a/x.wav", "a/y.wav", "b/ref.wav", "b/x.wav"});
    part.settings.anchors.low = "x";
    EXPECT_THAT(errorOf([&] { renameCondition(part, "x", "Y"); }), mentions("taken"));
    EXPECT_THAT(errorOf([&] { renameCondition(part, "x", "anchor35"); }), mentions("taken"));
    EXPECT_THAT(errorOf([&] { renameItem(part, "a", "B"); }), mentions("taken"));
    renameCondition(part, "x", "z");
    EXPECT_EQ(part.settings.anchors.low, "z");
    removeCondition(part, "z");
    clearCell(part, "b", "reference");
    EXPECT_EQ(part.settings.anchors.low, "");
    EXPECT_EQ(gridText(part), "a: reference=a/ref.wav y=a/y.wav; ");
}

} // namespace auricle::test
