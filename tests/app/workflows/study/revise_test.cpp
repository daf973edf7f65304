#include "app/workflows/panel/manage_panel.h"
#include "app/workflows/study/copy_study.h"
#include "app/workflows/study/revise_study.h"
#include "app/workflows/study/score_study.h"
#include "core/experiment/plan_editing.h"
#include "tests/app/small_study.h"
#include "tests/support/panels.h"
#include "tests/support/process.h"

#include <nlohmann/json.hpp>

namespace auricle::test {

class Revision : public SmallStudy {
protected:
    Revision() { create(methods::mushr()); }

    Study revised(const std::function<void(Plan&)>& edit) const {
        Plan plan = planOf(loadOverview(path).study);
        edit(plan);
        reviseStudy(path, plan, {});
        return loadOverview(path).study;
    }

    std::vector<std::string> findingKinds() const {
        std::vector<std::string> kinds;
        const nlohmann::json checked =
            nlohmann::json::parse(runAuricle(folder, {"check", path, "--json"}).output);
        for (const auto& finding : checked["parts"][0]["findings"]) {
            EXPECT_NE(finding["remedy"], "");
            kinds.push_back(finding["kind"]);
        }
        return kinds;
    }
};

TEST_F(Revision, AnotherMethodGivesWhatNewWouldWithoutTheFiles) {
    const Study direct =
        createStudy({folder / "direct.auricle", source, {methods::mushra()}}, {}).study;
    const Study before = loadOverview(path).study;
    remove_all(source);
    EXPECT_TRUE(haveSameTrials(
        revised([](Plan& plan) { changeMethod(plan.parts[0].settings, methods::mushra()); }),
        direct));
    EXPECT_TRUE(haveSameTrials(
        revised([](Plan& plan) { changeMethod(plan.parts[0].settings, methods::mushr()); }),
        before));
    EXPECT_EQ(openStudy(path).integer("SELECT count(*) FROM audio"), 4)
        << "the anchors are gone, and 'good' equals its reference";
}

TEST_F(Revision, RenamingKeepsStepsAndScores) {
    const auto scores = scoreStudy({path}, {}).parts[0].at({"jazz", "good"}).values;
    const Study study = revised([](Plan& plan) { renameCondition(plan.parts[0], "good", "fine"); });
    EXPECT_EQ(study.parts[0].items[0].find("fine")->findStep(StepKind::Align)->amount, 100);
    EXPECT_EQ(loadOverview(path).checks[0].objective.at({"jazz", "fine"}).values, scores);
}

TEST_F(Revision, ANewFileIsAlignedToTheStoredReference) {
    const auto late = folder.write("late.wav", delayed(noise(32'000, 2, 8000, 1), 33));
    const StudyItem item =
        revised([&](Plan& plan) { placeFile(plan.parts[0], "jazz", {"late", late}); })
            .parts[0]
            .items[0];
    EXPECT_EQ(item.find("late")->audioHash, item.reference().audioHash);
    EXPECT_EQ(item.find("good")->steps.size(), 1U);
}

TEST_F(Revision, WhatJoinsAPartGetsItsGainAndItsMatching) {
    Sound quiet = noise(32'000, 2, 32'000, 1);
    const auto same = folder.write("r.wav", quiet);
    quiet.amplify(Gain(0.5));
    const auto halved = folder.write("q.wav", quiet);
    const auto afterAdding = [&](const std::string& keys, const std::filesystem::path& file) {
        createStudy(
            {path,
             folder.write(
                 "p.yaml",
                 keys + "\nmethod: mushr\nitems: {a: {reference: r.wav, conditions: {q: q.wav}}}"),
             {},
             Overwrite::Allow},
            {});
        return revised([&](Plan& plan) { placeFile(plan.parts[0], "a", {"new", file}); })
            .parts[0]
            .items[0];
    };
    const StudyItem lowered = afterAdding("gain_db: -6", same);
    EXPECT_EQ(lowered.find("new")->audioHash, lowered.reference().audioHash);
    EXPECT_NEAR(lowered.reference().peak, 0.25 * gainFromDb(-6), 1e-4);
    const StudyItem matched = afterAdding("loudness: {model: bs1770}", halved);
    EXPECT_NEAR(*matched.find("new")->lufs, *matched.reference().lufs, 0.1);
    EXPECT_THAT(matched.reference().findStep(StepKind::LoudnessModel)->fact, mentions("BS.1770"));
    EXPECT_THAT(matched.find("q")->steps,
                testing::ElementsAre(
                    testing::Field(&ProcessingStep::amount, testing::DoubleNear(6.02, 0.05))))
        << "matched twice, it has one gain";
}

TEST_F(Revision, TextsCanChangeWhereTwoPartsShareTheirAudio) {
    revised([](Plan& plan) { changeMethod(plan.parts[0].settings, methods::mushra()); });
    revised([](Plan& plan) { plan.parts.push_back(plan.parts[0]); });
    beginSession(path, "L01");
    EXPECT_EQ(revised([](Plan& plan) { plan.title = "Better"; }).title, "Better");
}

TEST_F(Revision, ASessionThatWaitedRefusesAnotherDesign) {
    const Study shown = prepareSession(path, "L01").study;
    revised([](Plan& plan) { changeMethod(plan.parts[0].settings, methods::bs1116()); });
    EXPECT_THAT(errorOf([&] { beginSession(path, "L01", &shown); }), mentions("has been changed"));
    EXPECT_THAT(loadOverview(path).listeners, testing::IsEmpty());
}

TEST_F(Revision, AFailureChangesNothing) {
    const Study before = loadOverview(path).study;
    EXPECT_THAT(errorOf([&] {
                    revised([&](Plan& plan) {
                        placeFile(plan.parts[0], "pop", {"x", folder / "none.wav"});
                    });
                }),
                mentions("none.wav"));
    EXPECT_TRUE(haveSameTrials(loadOverview(path).study, before));
}

TEST_F(Revision, AfterARatingOnlyTextsChange) {
    grade("L01", {{"reference", 100}, {"good", 80}, {"poor", 20}});
    EXPECT_THAT(errorOf([&] { revised([](Plan& plan) { plan.parts[0].settings.repeats = 2; }); }),
                mentions("fixed"));
    EXPECT_THAT(errorOf([&] { revised([](Plan& plan) { removeItem(plan.parts[0], "pop"); }); }),
                mentions("fixed"));
    EXPECT_EQ(revised([](Plan& plan) { plan.title = "Better"; }).title, "Better");
    EXPECT_EQ(loadOverview(path).listeners.at(0).completedTrials, 2);

    copyStudy(path, folder / "again.auricle", CopyKind::WithoutListeners, Overwrite::Refuse);
    EXPECT_FALSE(loadOverview(folder / "again.auricle").isFrozen);
}

TEST_F(Revision, ABegunSessionIsNeverDiscardedUnasked) {
    const std::vector<Trial> begun = beginSession(path, "L01");
    const auto repeat = [](Plan& plan) { plan.parts[0].settings.repeats = 2; };
    EXPECT_THAT(errorOf([&] { revised(repeat); }), mentions("has begun a session", "Erase"));
    EXPECT_EQ(beginSession(path, "L01"), begun);
    withdrawListener({path, "L01", Withdrawal::Erase});
    EXPECT_EQ(revised(repeat).parts[0].trialCount(), 4U);
}

TEST_F(Revision, CheckNamesFaultsOfTheAudioUntilTheyAreMended) {
    Sound loud = noise(32'000, 2, 32'000, 1);
    folder.write("r.wav", loud);
    loud.amplify(Gain(5));
    folder.write("loud.wav", loud);
    revised([&](Plan& plan) {
        addItems(plan.parts[0],
                 {{"rock", {"reference", folder / "r.wav"}, {{"poor", folder / "loud.wav"}}}});
    });
    EXPECT_THAT(findingKinds(), testing::UnorderedElementsAre("anchors", "items", "loudness",
                                                              "clipping", "identical", "panel"));
    revised([](Plan& plan) { plan.parts[0].loudness = LoudnessTarget(); });
    EXPECT_THAT(findingKinds(),
                testing::UnorderedElementsAre("anchors", "items", "identical", "panel"));
}

} // namespace auricle::test
