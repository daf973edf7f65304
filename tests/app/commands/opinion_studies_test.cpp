#include "app/workflows/panel/session.h"
#include "core/experiment/departures.h"
#include "db/study/material_store.h"
#include "db/study/rating_store.h"
#include "db/study/study_file.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"
#include "tests/support/signals.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace auricle::test {

using testing::ElementsAre;

/// Three unrelated "systems" of 1.0, 0.8 and 1.2 s for each of three sentences, the later
/// sentences being quieter.
class OpinionStudies : public testing::Test {
protected:
    using Json = nlohmann::json;
    static constexpr int kRateHz = 16'000;

    OpinionStudies() {
        for (int line = 1; line <= 3; ++line) {
            for (int seed = 0; const auto& [system, frames] :
                               {std::pair("human", 16'000), {"small", 12'800}, {"large", 19'200}}) {
                folder.write(fmt::format("tts/{}/line{}.wav", system, line),
                             noise(kRateHz, 1, frames, 10 * line + ++seed, 0.4 / line));
            }
        }
    }

    Outcome run(const std::vector<std::string>& arguments) const {
        return runAuricle(folder, arguments);
    }

    Study created(const std::string& keys,
                  const std::string& first = "conditions: {human: tts/human/line#.wav, ") {
        std::string plan = keys + "\nitems:\n";
        for (const char line : {'1', '2', '3'}) {
            std::string item =
                "  line#: {" + first + "small: tts/small/line#.wav, large: tts/large/line#.wav}}\n";
            std::ranges::replace(item, '#', line);
            plan += item;
        }
        made = run({"new", study, "--force", "--from", folder.write("plan.yaml", plan)});
        EXPECT_EQ(made.status, 0) << made.errors;
        return loaded();
    }

    Study loaded() const {
        Database file = readStudy(study);
        return loadStudy(file);
    }

    /// A simulated listener, who gives each signal the grade that `vote` has for its file.
    void listen(const std::string& listener,
                const std::function<double(const std::string& source, const Trial&)>& vote) const {
        const Study material = loaded();
        const auto stimuli = material.stimuli();
        for (Trial& trial : beginSession(study, listener)) {
            for (std::size_t index = 0; index < trial.hidden.size(); ++index) {
                trial.answer.hidden[index] = {
                    vote((*std::ranges::find(stimuli, trial.hidden[index], &StudyStimulus::id))
                             ->source,
                         trial),
                    Seconds(1)};
            }
            trial.answer.playback.rateHz = kRateHz;
            trial.completed = true;
            saveTrial(study, trial);
        }
    }

    Json partsOf(const std::filesystem::path& source) const {
        return Json::parse(
            run({"analyze", source, "--json", "--resamples", "100"}).output)["parts"];
    }

    static std::vector<FrameIndex> lengthsOf(const Study& material) {
        std::vector<FrameIndex> lengths;
        for (const StudyStimulus& stimulus : material.parts[0].items[0].stimuli) {
            lengths.push_back(stimulus.frames.value());
        }
        return lengths;
    }

    static constexpr const char* kWithReference = "reference: tts/human/line#.wav, conditions: {";
    const TempFolder folder;
    const std::filesystem::path study = folder / "s.auricle";
    Outcome made{};
};

TEST_F(OpinionStudies, AFolderWithoutAReferenceGetsASuggestionThatWorks) {
    EXPECT_THAT(run({"new", study, "--from", "tts"}).errors,
                mentions("--method acr", "--method preference"));
    for (const auto& [key, method] : allMethods()) {
        if (method->material.reference == ReferenceUse::Optional) {
            ASSERT_EQ(run({"new", study, "--force", "--from", "tts", "--method", std::string(key)})
                          .status,
                      0)
                << key;
            EXPECT_EQ(loaded().parts[0].items.at(2).name, "line3") << key;
            EXPECT_THAT(lengthsOf(loaded()), ElementsAre(16'000, 19'200, 12'800)) << key;
        }
    }
    run({"new", study, "--force", "--from", "tts", "--method", "mos", "--swap"});
    EXPECT_EQ(loaded().parts[0].items.at(0).name, "human");
}

TEST_F(OpinionStudies, VersionsWithTheirOwnTimingStayWholeAndNothingOnScreenTellsThemApart) {
    const Study material = created("method: mushr\ntraining: no", kWithReference);
    EXPECT_THAT(lengthsOf(material), ElementsAre(16'000, 12'800, 19'200));
    const Trial trial = beginSession(study, "L1").front();
    EXPECT_FALSE(material.parts[0].screenOf(trial).showsOutline);
    EXPECT_TRUE(material.parts[0].screenOf(trial).restartOnSwitch);
    for (const auto& sound : loadTrialAudio(study, trial, kRateHz).material) {
        EXPECT_EQ(sound->frames(), 19'200);
    }
}

TEST_F(OpinionStudies, CuttingAudibleSoundIsAFinding) {
    EXPECT_THAT(lengthsOf(created("method: mushr\nlengths: cut", kWithReference)),
                ElementsAre(12'800, 12'800, 12'800));
    EXPECT_THAT(made.errors, mentions("Audible sound was cut from 6 versions"));
    EXPECT_THAT(run({"check", study}).output,
                mentions("Audible sound was cut from", "line1 / large"));
}

TEST_F(OpinionStudies, LoudnessIsMatchedAcrossItemsEvenIfOneWouldClip) {
    Sound peaky = noise(kRateHz, 1, 12'800, 5, 0.2);
    peaky.at(100, 0) = 0.9F;
    folder.write("tts/small/line2.wav", peaky);
    for (const auto& [target, most] :
         {std::pair("{model: bs1770}", -15.0), {"-23 LUFS", -22.99}, {"-1 LUFS", -1.5}}) {
        const Study material = created(fmt::format("method: acr\nloudness: {}", target));
        for (const StudyStimulus* stimulus : material.stimuli()) {
            EXPECT_NEAR(*stimulus->lufs, *material.stimuli().front()->lufs, 0.02) << target;
            EXPECT_LT(*stimulus->lufs, most) << target;
        }
    }
    EXPECT_THAT(made.errors, mentions("clip"));
}

TEST_F(OpinionStudies, PracticeAndChecksStayOutOfTheResultsAndScreenEvenAfterAnExport) {
    folder.write("gold.wav", noise(kRateHz, 1, 8000, 98));
    folder.write("trap.wav", noise(kRateHz, 1, 8000, 99));
    folder.write("try.wav", noise(kRateHz, 1, 8000, 97));
    created("method: p835\npractice: {try: try.wav}\nchecks:\n  good: {file: gold.wav, answer: "
            "5}\n  spoken: {file: trap.wav, kind: trap, answer: 2}");
    for (const auto& [listener, trap] : {std::pair("L1", 2.0), {"L2", 2.0}, {"L3", 3.0}}) {
        listen(listener, [answer = trap](const std::string& source, const Trial& trial) {
            if (source.ends_with("trap.wav")) {
                return trial.attribute == "ovrl" ? answer : 5.0;
            }
            const double usual = trial.attribute == "bak" ? 1 : 3;
            return source.ends_with("gold.wav") ? 4 : usual;
        });
    }
    ASSERT_EQ(run({"export", study, "--out", "all.csv"}).status, 0);
    ASSERT_EQ(run({"import", "copy.auricle", "all.csv"}).status, 0);
    EXPECT_THAT(run({"import", study, "all.csv"}).output, mentions("Added 0", "81"));
    for (const auto& source : {study, folder / "all.csv", folder / "copy.auricle"}) {
        const Json parts = partsOf(source);
        ASSERT_EQ(parts.size(), 3) << source;
        for (const Json& part : parts) {
            EXPECT_EQ(part["method"], "p835");
            EXPECT_EQ(part["ratings"], 27);
            ASSERT_EQ(part["conditions"].size(), 3);
            EXPECT_EQ(part["conditions"][0]["mean"], part["attribute"] == "bak" ? 1 : 3);
            EXPECT_EQ(part["conditions"][0]["n"], 6) << source;
            EXPECT_EQ(part["screening"][1]["check_misses"], 0);
            EXPECT_EQ(part["screening"][2]["check_misses"], 1);
        }
    }
    EXPECT_THAT(run({"plot", study, "--out", "m.svg"}).errors, mentions("--attribute"));
    EXPECT_EQ(
        run({"plot", study, "--attribute", "bak", "--kind", "votes", "--out", "v.svg"}).status, 0);
    ASSERT_EQ(run({"report", study, "--out", "r.pdf"}).status, 0);
    EXPECT_THAT(pdfText(folder / "r.pdf"),
                mentions("P.835", "Very intrusive", "Attend only to the speech"));
}

TEST_F(OpinionStudies, AttributesHaveTheirOwnQuestionsAndScales) {
    const Study material = created(
        "method: multi\ntraining: no\nattributes:\n  overall: How good is it?\n  noise: {question: "
        "'How noisy?', scale: {bottom: 1, top: 3, step: 1, labels: [Quiet, Some, Loud]}}");
    const std::vector<Trial> trials = beginSession(study, "L1");
    const TrialScreen first = material.parts[0].screenOf(trials.at(0));
    const TrialScreen second = material.parts[0].screenOf(trials.at(1));
    EXPECT_EQ(first.question, "How noisy?");
    EXPECT_TRUE(first.hasCategories());
    EXPECT_EQ(second.question, "How good is it?");
    EXPECT_EQ(second.grading.scale.top, 100);
    EXPECT_EQ(trials[0].hidden, trials[1].hidden);
}

TEST_F(OpinionStudies, WebMushrasLikertPagesBecomeParts) {
    const std::string page = "  content: How natural?\n  stimuli: {a: tts/small/line1.wav, b: "
                             "tts/large/line1.wav}\n  response: [{value: poor, label: Poor}, "
                             "{value: fair, label: Fair}, {value: fine, label: Fine}]\n";
    ASSERT_EQ(
        run({"new", study, "--from",
             folder.write("c.yaml", "pages:\n- type: likert_single_stimulus\n  id: one\n" + page +
                                        "- type: likert_multi_stimulus\n  id: two\n" + page)})
            .status,
        0);
    const Study material = loaded();
    EXPECT_EQ(material.parts.at(0).trialCount(), 2);
    EXPECT_EQ(material.parts.at(1).trialCount(), 1);
    for (const StudyPart& part : material.parts) {
        EXPECT_EQ(part.settings.screen().question, "How natural?");
        EXPECT_THAT(part.settings.grading().labels, ElementsAre("Fine", "Fair", "Poor"));
    }
    run({"import", study,
         folder.write("lss.csv", "session_test_id,name,trial_id,stimuli_rating,stimuli,rating_"
                                 "time\nt,P1,one, fair ,a,80\n")});
    EXPECT_EQ(partsOf(study)[0]["conditions"][0]["mean"], 2);
}

TEST_F(OpinionStudies, MistakesInAPlanAreNamed) {
    for (const auto& [keys, message] : std::map<std::string, std::string>{
             {"practice: [other]", "there is no item 'other'"},
             {"checks: {x: {file: a.wav, answer: 6}}", "off the scale of 1 to 5"},
             {"checks: {one: {answer: 5}}", "Name the one whose answer is known"},
             {"checks: {One: {file: a.wav, answer: 5}}", "another item is called"},
             {"practice: [one]", "Add one to be tested"},
             {"ties: yes", "'ties' goes with the method"},
             {"lengths: pad", "auto, cut, keep"}}) {
        folder.write("plan.yaml",
                     "method: acr\nitems: {one: {conditions: {a: a.wav, b: b.wav}}}\n" + keys);
        EXPECT_THAT(run({"new", study, "--from", "plan.yaml"}).errors,
                    mentions("plan.yaml", message));
    }
}

TEST_F(OpinionStudies, AnImportKeepsTwoPartsWithTheSameNamesApart) {
    const std::string part = "- {method: multi, training: no, items: {x: {conditions: {a: "
                             "tts/small/line1.wav, b: tts/large/line1.wav}}}}\n";
    run({"new", study, "--from", folder.write("plan.yaml", "parts:\n" + part + part)});
    listen("L1", [](const std::string&, const Trial& trial) { return trial.part == 0 ? 21 : 91; });
    run({"export", study, "--out", "all.csv"});
    run({"import", "copy.auricle", "all.csv"});
    EXPECT_THAT(run({"import", "copy.auricle", "all.csv"}).output, mentions("Added 0"));
    const Json parts = partsOf("copy.auricle");
    EXPECT_EQ(parts.at(0)["conditions"][0]["mean"], 21);
    EXPECT_EQ(parts.at(1)["conditions"][0]["mean"], 91);

    const Outcome low = run(
        {"import", study, "--part", "1", folder.write("low.csv", "listener,item,a,b\nL2,x,3,8\n")});
    EXPECT_THAT(low.output, mentions("Added 2"));
    EXPECT_THAT(low.errors, mentions("on the study's scale of 0 to 100"));
}

} // namespace auricle::test
