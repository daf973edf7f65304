#include "audio/sound_file.h"
#include "db/study/audio_store.h"
#include "tests/app/small_study.h"
#include "tests/support/meters.h"
#include "tests/support/process.h"
#include "tests/support/reference_table.h"

#include <nlohmann/json.hpp>

namespace auricle::test {

class MeterCommands : public SmallStudy {
protected:
    using Json = nlohmann::json;

    MeterCommands() {
        folder.write("tone.wav", synthesise({1000, 60, 1, 0.02}));
        folder.write("low.wav", synthesise({120, 70, 0.8, 0.02, 4, 0.5, 44'100}));
        folder.write("noise.wav", noise(32'000, 2, 32'000, 1, 0.01));
    }

    Outcome run(std::vector<std::string> arguments) const {
        return runAuricle(folder, std::move(arguments));
    }

    Json json(std::vector<std::string> arguments) const {
        arguments.emplace_back("--json");
        return Json::parse(run(std::move(arguments)).output);
    }
};

TEST_F(MeterCommands, EachModelHasItsFieldsAndStatesTheCalibration) {
    for (const auto& [model, field] : {std::pair("iso532-1", "n5_sone"),
                                       {"iso532-1-stationary", "sone"},
                                       {"transient47", "max_sone"},
                                       {"glasberg-moore", "long_term_max_sone"}}) {
        const Json result = json({"loudness", "tone.wav", "--model", model}).at(0);
        EXPECT_EQ(result["model"], model);
        EXPECT_NEAR(result["phon"].get<double>(), 60, 0.6) << model;
        EXPECT_NEAR(result[field].get<double>(), 4.1, 0.3) << model;
        EXPECT_EQ(result["calibration"]["full_scale_spl_db"], 100);
    }
    const Json broadcast = json({"loudness", "tone.wav", "--model", "bs1770"}).at(0);
    EXPECT_NEAR(broadcast["lufs"].get<double>(), -43, 0.1);
    EXPECT_TRUE(broadcast.at("phon").is_null());
    EXPECT_THAT(run({"roughness", "tone.wav"}).output,
                mentions("asper", "2.83 Pa peak", "Each channel"));
}

TEST_F(MeterCommands, EveryWayToCalibrateSetsTheLevel) {
    folder.write("cal.wav", synthesise({1000, 70}));
    const auto splWith = [&](std::vector<std::string> flags) {
        flags.insert(flags.begin(), {"loudness", "cal.wav"});
        return json(flags).at(0)["spl_db"].get<double>();
    };
    EXPECT_NEAR(splWith({"--full-scale-spl", "110"}), 80, 0.001);
    EXPECT_NEAR(splWith({"--calibrator", "cal.wav"}), 94, 0.001);
    EXPECT_NEAR(splWith({"--pascals"}), 70 - dbFromGain(2 * std::sqrt(2)), 0.001);
    EXPECT_EQ(run({"loudness", "cal.wav", "--pascals", "--full-scale-spl", "90"}).status, 2);
    EXPECT_THAT(run({"loudness", "cal.wav", "--field", "eardrum"}).errors,
                mentions("glasberg-moore"));
}

TEST_F(MeterCommands, ABatchKeepsItsOrderAndGoesOnPastABadFile) {
    const std::string whole = readBytes(folder / "tone.wav");
    folder.write("cut.wav", whole.substr(0, whole.size() / 2));
    const Outcome outcome =
        run({"loudness", "tone.wav", "cut.wav", "noise.wav", "--json", "--curve", "c.csv"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, mentions("cut.wav", "truncated"));
    const Json results = Json::parse(outcome.output);
    EXPECT_TRUE(results.at(1).at("max_sone").is_null());
    EXPECT_EQ(results.at(2)["channels"].size(), 2U);

    const std::vector<TableRow> rows = readTable(folder / "c.csv");
    ASSERT_EQ(rows.size(), 500U + 2 * 500U);
    EXPECT_EQ(rows[499]["time_s"], 0.998);
    EXPECT_NEAR(rows[400]["sone"], 4.02, 0.02);
    EXPECT_EQ(rows[501].text("file") + rows[501].text("channel"), "noise.wav2");
}

TEST_F(MeterCommands, CurvesAndPatternsAreWrittenAndDrawn) {
    folder.write("rough.wav", atLevel(synthesise({1000, 60, 1, 0, 70, 1}), 60));
    EXPECT_EQ(json({"roughness", "rough.wav", "--pattern", "p.csv", "--plot", "r.pdf"})
                  .at(0)["contributing_bark"],
              Json::array({8.5}));
    const std::vector<double> pattern = columnOf(readTable(folder / "p.csv"), "asper_per_bark");
    EXPECT_NEAR(std::reduce(pattern.begin(), pattern.end()) / 2, 1, 0.005);
    EXPECT_THAT(pdfText(folder / "r.pdf"),
                mentions("rough.wav", "Time (s)", "8.5 Bark", "100.0 dB SPL"));
    EXPECT_THAT(run({"roughness", "rough.wav", "--plot", "r.pdf"}).errors,
                mentions("r.pdf", "--force"));
}

TEST_F(MeterCommands, MatchedFilesMeasureAlikeInEveryModel) {
    for (const auto& [name, unused] : loudnessModels()) {
        const std::string model(name);
        const std::string key = model == "bs1770" ? "lufs" : "phon";
        ASSERT_EQ(run({"match", "tone.wav", "low.wav", "noise.wav", "--out", "m", "--force",
                       "--model", model})
                      .status,
                  0);
        EXPECT_EQ(readSoundFile(folder / "m/tone.wav"), readSoundFile(folder / "tone.wav"));
        const Json results =
            json({"loudness", "m/tone.wav", "m/low.wav", "m/noise.wav", "--model", model});
        for (const Json& result : results) {
            EXPECT_NEAR(result[key].get<double>(), results[0][key].get<double>(), 0.1) << model;
        }
    }
}

TEST_F(MeterCommands, ASetThatWouldClipIsLoweredAndStaysMatched) {
    const Json result =
        json({"match", "tone.wav", "low.wav", "noise.wav", "--out", "m", "--phon", "105"});
    EXPECT_THAT(result["warnings"].dump(),
                mentions("low.wav would clip", "lowered", "endangers hearing"));
    for (const char* file : {"m/tone.wav", "m/low.wav", "m/noise.wav"}) {
        const Sound sound = readSoundFile(folder / file);
        EXPECT_LE(sound.peak(), 1);
        EXPECT_NEAR(measured(sound, {models::glasbergMoore()})["phon"],
                    result["phon"].get<double>(), 0.1);
    }
    EXPECT_GT(readSoundFile(folder / "m/low.wav").peak(), 0.5);
}

TEST_F(MeterCommands, MatchingRaisesTheInaudibleAndNamesTheSilent) {
    folder.write("faint.wav", synthesise({1000, -30}));
    folder.write("silent.wav", constant(48'000, 1, 9000, 0));
    const Outcome outcome = run({"match", "faint.wav", "silent.wav", "--out", "m", "--phon", "70"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, mentions("silent.wav", "silent"));
    EXPECT_NEAR(measured(readSoundFile(folder / "m/faint.wav"), {models::glasbergMoore()})["phon"],
                70, 0.1);
    EXPECT_FALSE(exists(folder / "m/silent.wav"));
    EXPECT_THAT(run({"match", "audio/jazz/ref.wav", "audio/pop/ref.wav", "--out", "m"}).errors,
                mentions("would both become"));
}

TEST_F(MeterCommands, APlansGainsGoIntoTheStudyAndTheReport) {
    folder.write(
        "plan.yaml",
        "loudness: {phon: 70, field: diffuse}\n"
        "items: {jazz: {reference: audio/jazz/ref.wav, conditions: {poor: audio/jazz/poor.wav}}}");
    const Study study = createStudy({path, folder / "plan.yaml"}, {}).study;
    Database file = openStudy(path);
    for (const StudyStimulus* stimulus : study.stimuli()) {
        EXPECT_NEAR(measured(loadAudio(file, stimulus->id),
                             {models::glasbergMoore(), {.field = SoundField::Diffuse}})["phon"],
                    70, 0.1);
        EXPECT_THAT(stimulus->steps,
                    testing::Contains(testing::Field(&ProcessingStep::kind, StepKind::Loudness)));
    }
    grade("L01", {{"reference", 100}, {"poor", 50}, {"anchor35", 10}, {"anchor70", 30}});
    run({"report", "s.auricle", "--out", "r.html"});
    EXPECT_THAT(readBytes(folder / "r.html"),
                mentions("dB, to an assumed 70.0 phon", "matched in loudness by Glasberg-Moore",
                         "diffuse"));

    folder.write("plan.yaml", "loudness: loud\nitems: {}");
    EXPECT_THAT(run({"new", "t.auricle", "--from", "plan.yaml"}).errors,
                mentions("plan.yaml:1", "'reference'"));
}

TEST_F(MeterCommands, BandLevelsFollowEachToneInTime) {
    folder.write("two.wav", mixed(withSilence(synthesise({1000, 60, 0.3}), 0, 0.3),
                                  withSilence(synthesise({4000, 75, 0.3}), 0.3, 0)));
    ASSERT_EQ(run({"loudness", "two.wav", "--model", "transient47", "--bands", "b.csv", "--plot",
                   "b.pdf"})
                  .status,
              0);
    const std::vector<TableRow> rows = readTable(folder / "b.csv");
    ASSERT_EQ(rows.size(), 300U);
    EXPECT_EQ(rows[100]["time_s"], 0.2);
    EXPECT_NEAR(rows[100]["db_1000_hz"], 60, 0.5);
    EXPECT_LT(rows[100]["db_4000_hz"], 20);
    EXPECT_NEAR(rows[250]["db_4000_hz"], 75, 0.5);
    EXPECT_THAT(pdfText(folder / "b.pdf"), mentions("strongest bands", "1000 Hz", "4000 Hz"));
    EXPECT_THAT(run({"loudness", "two.wav", "--bands", "c.csv"}).errors, mentions("transient47"));
    EXPECT_FALSE(exists(folder / "c.csv"));
}

TEST_F(MeterCommands, ARangeIsStatedAndKeepsTheFilesTimes) {
    folder.write("late.wav", withSilence(synthesise({}), 3, 0));
    EXPECT_LT(json({"loudness", "late.wav"}).at(0)["n50_sone"].get<double>(), 0.01);
    const Json result = json({"loudness", "late.wav", "--range", "3:", "--curve", "c.csv"}).at(0);
    EXPECT_NEAR(result["n50_sone"].get<double>(), 4.02, 0.02);
    EXPECT_EQ(result["range_s"], Json::array({3, 4}));
    EXPECT_THAT(result["basis"].get<std::string>(), mentions("from 3 s on"));
    EXPECT_THAT(result["warnings"], testing::IsEmpty());
    EXPECT_EQ(readTable(folder / "c.csv").at(0)["time_s"], 3);
    EXPECT_EQ(run({"loudness", "late.wav", "--range", "3:2"}).status, 2);
}

TEST_F(MeterCommands, SpreadRoughnessIsSaidAndFiguresComeInKorean) {
    Sound rough = noise(48'000, 1, 48'000, 1, 0.03);
    for (double frame = 0; float& sample : rough.samples()) {
        sample *= static_cast<float>(1 + std::cos(0.009 * frame++));
    }
    folder.write("rough.wav", rough);
    EXPECT_EQ(json({"roughness", "rough.wav", "--pattern", "p.csv"}).at(0)["spread"], true);
    EXPECT_GT(readTable(folder / "p.csv").at(30)["correlation"], 0.5);
    EXPECT_THAT(run({"roughness", "rough.wav", "--plot", "r.pdf", "--language", "ko"}).output,
                mentions("spread"));
    EXPECT_THAT(pdfText(folder / "r.pdf"), mentions("시간"));
}

} // namespace auricle::test
