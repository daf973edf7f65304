#include "core/stimuli/anchors.h"
#include "db/study/audio_store.h"
#include "tests/app/small_study.h"
#include "tests/support/panels.h"

namespace auricle::test {

class CreateStudy : public SmallStudy {
protected:
    static std::vector<std::string> conditionsOf(const CreatedStudy& created) {
        std::vector<std::string> names;
        for (const StudyStimulus& stimulus : created.study.parts.at(0).items.at(0).stimuli) {
            names.push_back(stimulus.condition);
        }
        return names;
    }

    Sound stored(int stimulus) const {
        Database file = openStudy(path);
        return loadAudio(file, StimulusId{stimulus});
    }
};

TEST_F(CreateStudy, MushraGetsAnchorsAndAlignedConditions) {
    const CreatedStudy created = create(methods::mushra());
    EXPECT_THAT(conditionsOf(created),
                testing::ElementsAre("reference", "good", "poor", "anchor35", "anchor70"));
    EXPECT_THAT(created.warnings, testing::IsEmpty());
    const Sound reference = noise(32'000, 2, 8000, 1);
    EXPECT_EQ(stored(1), reference);
    EXPECT_EQ(stored(2), reference);
    EXPECT_EQ(stored(4), makeAnchor(reference, 3500));
    EXPECT_EQ(stored(5), makeAnchor(reference, 7000));
    EXPECT_THAT(folder.list(), testing::ElementsAre("audio", "s.auricle"));
}

TEST_F(CreateStudy, AnchorsTooLargeToHoldTogetherAreTheSame) {
    const Sound reference = noise(48'000, 2, 2'600'000, 1);
    folder.write("long/a_ref.wav", reference);
    folder.write("long/a_copy.wav", reference);
    EXPECT_THAT(conditionsOf(createStudy({path, folder / "long"}, {})),
                testing::ElementsAre("reference", "copy", "anchor35", "anchor70"));
    EXPECT_TRUE(stored(3) == makeAnchor(reference, 3500));
    EXPECT_TRUE(stored(4) == makeAnchor(reference, 7000));
}

TEST_F(CreateStudy, OtherMethodsGetNoAnchors) {
    for (const Method method : {methods::mushr(), methods::bs1116()}) {
        EXPECT_THAT(conditionsOf(create(method, Overwrite::Allow)),
                    testing::ElementsAre("reference", "good", "poor"));
    }
}

TEST_F(CreateStudy, ChangesTheLevelOnlyIfThePlanAsks) {
    const auto plan =
        folder.write("plan.yaml", "gain_db: -20\nitems: {a: {reference: audio/jazz/ref.wav, "
                                  "conditions: {x: audio/jazz/poor.wav}}}");
    createStudy({path, plan}, {});
    EXPECT_NEAR(stored(1).at(5, 0), 0.1 * noise(32'000, 2, 8000, 1).at(5, 0), 1e-8);
}

TEST_F(CreateStudy, WarnsOfGapsStrayFilesAndLackOfHeadroom) {
    folder.write(source / "notes.txt", "x");
    folder.write(source / "jazz/._ref.wav", "x");
    folder.write(source / "pop/loud.wav", noise(32'000, 2, 8000, 2, 0.9));
    EXPECT_THAT(create(methods::mushr()).warnings,
                testing::ElementsAre(mentions("notes.txt"), mentions("'jazz' lacks loud"),
                                     mentions("-0.92 dB", "by 0 dB")));
}

TEST_F(CreateStudy, ABadFileLeavesNothingBehind) {
    folder.write(source / "pop/poor.wav", "");
    EXPECT_THAT(errorOf([&] { create(methods::mushra()); }),
                mentions((std::filesystem::path("pop") / "poor.wav").string(), "empty"));
    EXPECT_THAT(folder.list(), testing::ElementsAre("audio"));
}

TEST_F(CreateStudy, AMissingFileIsNamedWithItsLineInThePlan) {
    const auto plan = folder.write(
        "plan.yaml",
        "items:\n  a:\n    reference: audio/jazz/ref.wav\n    conditions: {x: gone.wav}");
    EXPECT_THAT(errorOf([&] { createStudy({path, plan}, {}); }),
                mentions("plan.yaml:4", "gone.wav"));
}

TEST_F(CreateStudy, CancellingLeavesNothingBehind) {
    std::stop_source stop;
    const Job job{[&](std::string_view, double) { stop.request_stop(); }, stop.get_token()};
    EXPECT_THROW(createStudy({path, source}, job), Cancelled);
    EXPECT_THAT(folder.list(), testing::ElementsAre("audio"));
}

TEST_F(CreateStudy, ReplacingNeedsForceAndKeepsTheGrades) {
    create(methods::mushr());
    grade("L01", {{"reference", 100}, {"good", 80}, {"poor", 20}});
    EXPECT_THAT(errorOf([&] { create(methods::mushr()); }), mentions("s.auricle", "--force"));

    EXPECT_THAT(create(methods::mushr(), Overwrite::Allow).warnings,
                testing::ElementsAre(mentions("s.replaced-1.auricle")));
    EXPECT_THAT(loadOverview(path).listeners, testing::IsEmpty());
    EXPECT_THAT(loadOverview(folder / "s.replaced-1.auricle").listeners,
                testing::ElementsAre(testing::Field(&PanelMember::completedTrials, 2)));
}

} // namespace auricle::test
