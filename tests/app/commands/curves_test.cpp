#include "app/workflows/earphones/earphone_setup.h"
#include "audio/sound_file.h"
#include "tests/support/analysis_runs.h"
#include "tests/support/signals.h"
#include "tests/support/spectra.h"

#include "app/workflows/study/inspect_study.h"
#include <fmt/format.h>
#include <numbers>
#include <sstream>

namespace auricle::test {

class Curves : public AnalysisRuns {
protected:
    Json curvesOf(const std::string& files, std::vector<std::string> arguments = {}) {
        arguments.insert(arguments.begin(), "curves");
        std::istringstream names(files);
        for (std::string name; names >> name;) {
            arguments.push_back(earphoneData("responses/" + name).string());
        }
        return jsonOf(arguments);
    }

    static std::string analysisData(const std::string& name) {
        return (referenceData() / "ear/analysis" / name).string();
    }

    static double levelIn(const Json& points, double hertz) {
        LevelCurve curve;
        for (const Json& point : points) {
            curve.push_back({point["hz"], point["db"]});
        }
        return levelAt(curve, hertz);
    }

    std::string questionAsked() const {
        return loadOverview(folder / "s.auricle").study.parts.at(0).settings.screen().question;
    }

    void writeWire(const std::string& name, float gain) const {
        folder.write(name, constant(48'000, 1, 1, gain).padded({0, 512}));
    }

    /// A wire as the monitor, and earphones that tilt by so many dB from 20 Hz to 20 kHz.
    void writeRig(const std::string& moreKeys) const {
        writeWire("monitor.wav", 0.5);
        folder.write("noise.wav", noise(48'000, 2, 24'000, 1));
        std::string plan =
            "excerpts: {noise: noise.wav, again: noise.wav}\nmonitor: monitor.wav\nearphones:\n";
        for (const int tiltDb : {3, 6, 9, 12}) {
            folder.write(fmt::format("t{}_l.txt", tiltDb), fmt::format("20 0\n20000 {}\n", tiltDb));
            folder.write(fmt::format("t{}_r.txt", tiltDb),
                         fmt::format("20 -6\n20000 {}\n", tiltDb - 6));
            plan += fmt::format("  t{0}: [t{0}_l.txt, t{0}_r.txt]\n", tiltDb);
        }
        folder.write("flat.txt", "20 0\n20000 0\n");
        folder.write("plan.yaml", plan + moreKeys);
    }

    /// Of the stimulus against its excerpt, from 2 kHz down to 200 Hz.
    double tiltOf(const std::string& condition) const {
        const auto tilt = [&](const std::string& name) {
            const Sound sound = readSoundFile(folder / "out/noise" / (name + ".wav"));
            const PowerGrid grid = PowerGrid::of(sound.channel(0), 48'000, 32'768);
            return grid.levelDb({1900, 2100}) - grid.levelDb({190, 210});
        };
        return tilt(condition) - tilt("reference");
    }
};

TEST_F(Curves, ThePredictedPreferenceEqualsAutoEq) {
    REQUIRE_REFERENCE_DATA();
    for (const TableRow& row : readTable("ear/analysis/expected_preference.csv")) {
        SCOPED_TRACE(row.text("files"));
        const Json all =
            curvesOf(row.text("files"),
                     {"--target", analysisData("targets/" + row.text("target") + ".csv")});
        ASSERT_EQ(all.size(), 1U);
        EXPECT_EQ(all[0]["model"], row.text("model") == "in_ear" ? "in-ear" : "over-ear");
        EXPECT_NEAR(all[0].at("preference"), row["score"], 0.01);
        EXPECT_NEAR(all[0]["sd_db"], row["sd_db"], 0.001);
        EXPECT_NEAR(all[0]["slope"], row["slope_db_per_ln_hz"], 0.001);
        EXPECT_EQ(all[0]["warnings"].dump().find("outside the scale") != std::string::npos,
                  row["score"] < 0);
    }
}

TEST_F(Curves, BalanceAndReseatingEqualTheReferenceValues) {
    REQUIRE_REFERENCE_DATA();
    for (const TableRow& row : readTable("ear/analysis/expected_balance.csv")) {
        const Json earphone = curvesOf(row.text("right") + ' ' + row.text("left")).at(0);
        EXPECT_NEAR(earphone.at("balance_db"), row["mean_db"], 0.01);
        EXPECT_NEAR(earphone["worst_balance_db"], row["worst_db"], 0.01);
        EXPECT_NEAR(earphone["worst_balance_hz"], row["worst_hz"], 1);
    }
    std::string files;
    for (int seating = 1; seating <= 5; ++seating) {
        files += fmt::format("reseats/sennheiser_hd600_s1_l{}.txt ", seating);
    }
    const Json bands = curvesOf(files).at(0)["ears"].at(0)["reseating"];
    for (std::size_t band = 0;
         const TableRow& row : readTable("ear/analysis/expected_reseat.csv")) {
        for (const char* field : {"power_mean_db", "sd_db", "range_db"}) {
            EXPECT_NEAR(bands.at(band)[field], row[field], 0.01) << row["hz"];
        }
        ++band;
    }
}

TEST_F(Curves, AMicrophonesGainIsSubtracted) {
    REQUIRE_REFERENCE_DATA();
    for (const TableRow& row : readTable("ear/analysis/expected_microphone.csv")) {
        const auto level = [&](const std::vector<std::string>& flags) {
            return levelIn(curvesOf(row.text("file"), flags)[0]["ears"][0]["response"], row["hz"]);
        };
        EXPECT_NEAR(level({"--microphone", analysisData("example_microphone.txt")}) - level({}),
                    row["corrected_db"] - row["raw_db"], 0.01);
    }
}

TEST_F(Curves, ACalibratorGivesTheLevelAtTheEardrumAndTheStudys) {
    // 94 dB is recorded at an RMS of 0.05, and the headphone's gain is 0.5: 110.99 dB. The
    // microphone is 2 dB more sensitive at the pistonphone's 250 Hz than at 1 kHz.
    folder.write("tone.wav", sine(48'000, 48'000, 250, 0.05 * std::numbers::sqrt2));
    folder.write("mic.txt", "200 3\n300 3\n900 1\n1100 1\n");
    writeRig("calibrator: tone.wav\n");
    const std::vector<std::string> command{"curves", "monitor.wav", "--calibrator", "tone.wav"};
    EXPECT_NEAR(jsonOf(command)[0].at("spl_1khz_db"), 110.99, 0.01);
    EXPECT_NEAR(jsonOf({"curves", "monitor.wav", "--calibrator", "tone.wav", "--microphone",
                        "mic.txt"})[0]["spl_1khz_db"],
                112.99, 0.01);
    EXPECT_NEAR(jsonOf({"earphones", "s.auricle", "--from", "plan.yaml"}).at("full_scale_spl"),
                110.99 - 3.8, 0.01);
    EXPECT_THAT(runAuricle(folder, {"curves", "flat.txt", "--calibrator", "tone.wav"}).errors,
                mentions("flat.txt", "a calibrator cannot give"));
    EXPECT_THAT(runAuricle(folder, {"curves", "--microphone", "mic.txt", "--microphone", "mic.txt",
                                    "--microphone", "mic.txt", "flat.txt"})
                    .errors,
                mentions("--microphone", "at most twice"));
}

TEST_F(Curves, TheDistortionOfASweepTravelsInItsImpulseResponse) {
    // x + a x² at an amplitude A has a second harmonic of a A / 2.
    jsonOf({"sweep", "--out", "sweep.wav", "--seconds", "4", "--level", "-20"});
    Sound recording = readSoundFile(folder / "sweep.wav").padded({-5000, 220'000});
    std::vector<double> samples = recording.channel(0);
    std::ranges::for_each(samples, [](double& x) { x += 0.2 * x * x; });
    recording.setChannel(0, samples);
    folder.write("recorded.wav", recording);
    jsonOf({"deconvolve", "sweep.wav", "recorded.wav", "--out", "ir.wav"});
    const Json points =
        jsonOf({"curves", "ir.wav", "--plot", "c.svg"})[0]["ears"][0]["distortion"][0];
    EXPECT_NEAR(entry(points, "hz", 1000).at("percent"), 1, 0.012);
    EXPECT_THAT(readBytes(folder / "c.svg"), mentions("Harmonic distortion", "Frequency response"));
    EXPECT_EQ(readShortSoundFile(folder / "ir.wav").frames(), 4096);
}

TEST_F(Curves, ACurveThatEndsEarlyIsNotScored) {
    writeRig("");
    folder.write("short.txt", "100 0\n8000 0\n");
    const Json all = jsonOf({"curves", "short.txt", "t3_l.txt", "--target", "flat.txt"});
    EXPECT_TRUE(all[0].at("preference").is_null());
    EXPECT_THAT(all[0]["warnings"].dump(), mentions("covers 100 to 8000 Hz", "as a guess"));
    EXPECT_FALSE(all[1].at("preference").is_null());
}

TEST_F(Curves, APreferenceTestHidesTheTargetAndShowsPredictionsBesideTheGrades) {
    folder.write("mic.txt", "20 0\n20000 3\n");
    writeRig("method: multi\ntarget: flat.txt\nmodel: over-ear\nmicrophone: mic.txt\n");
    const Json made = jsonOf({"earphones", "s.auricle", "--from", "plan.yaml"});
    EXPECT_EQ(made["parts"][0]["method"], "multi");
    EXPECT_THAT(made["warnings"].dump(), mentions("t3_r.txt for the right"));

    // The true monitor falls by 1 dB a decade, which a flat target has to undo. For an earphone
    // that was measured with the same microphone, that cancels.
    jsonOf({"export", "s.auricle", "--audio", "out"});
    EXPECT_NEAR(tiltOf("target"), 1, 0.15);
    EXPECT_NEAR(tiltOf("t9"), 3, 0.15);
    const Sound stereo = readSoundFile(folder / "out/noise/t3.wav");
    const auto levelOfEar = [&](int ear) {
        return PowerGrid::of(stereo.channel(ear), 48'000, 32'768).levelDb({100, 10'000});
    };
    EXPECT_NEAR(levelOfEar(0) - levelOfEar(1), 6, 0.3);

    std::string ratings = "listener,item,condition,score\n";
    for (const char* place : {"A,noise", "A,again", "B,noise", "B,again"}) {
        for (const int tiltDb : {3, 6, 9, 12}) {
            ratings += fmt::format("{},t{},{}\n", place, tiltDb, 90 - 5 * tiltDb);
        }
    }
    folder.write("ratings.csv", ratings);
    jsonOf({"import", "s.auricle", "ratings.csv"});
    ASSERT_EQ(
        runAuricle(folder, {"rename", "s.auricle", "--condition", "t3", "--to", "<even>"}).status,
        0);
    const Json part = partsOf("s.auricle").at(0);
    EXPECT_NEAR(entry(part["conditions"], "condition", "<even>").at("predicted_preference"), 114.49,
                0.01);
    const Json correlation = entry(part["correlations"], "metric", "predicted_preference");
    EXPECT_EQ(correlation.at("n"), 4) << "the items are no further evidence";
    EXPECT_NEAR(correlation["pearson"], 1, 1e-6);
    jsonOf({"report", "s.auricle", "--out", "r.html"});
    EXPECT_THAT(readBytes(folder / "r.html"),
                mentions("Error against flat", "Left minus right", "&lt;even&gt;", "Harman"));
    EXPECT_THAT(questionAsked(), mentions("do you like"));
}

TEST_F(Curves, TheUsualTestAsksForTheTimbreAndKeepsItsSetUpWhenMoved) {
    writeRig("target: flat.txt\nphon: 70\n");
    const Json made = jsonOf({"earphones", "s.auricle", "--from", "plan.yaml"});
    EXPECT_EQ(made["parts"][0]["items"][0]["stimuli"].size(), 6U) << "without the target";
    EXPECT_THAT(questionAsked(), mentions("Judge only the timbre"));

    create_directory(folder / "moved");
    rename(folder / "s.auricle", folder / "moved/s.auricle");
    const EarphonePlan plan =
        readEarphoneSetup(folder / "moved/s.auricle").value_or(EarphonePlan());
    EXPECT_EQ(plan.target.file, folder / "moved/flat.txt");
    EXPECT_EQ(plan.loudness.level, 70);
    EXPECT_EQ(plan.earphones.at(3).response.all().at(1), folder / "moved/t12_r.txt");
}

TEST(ResponseFiles, AreGroupedByEarAndSeatingButNotByAModelsName) {
    std::vector<std::string> groups;
    for (const auto& [name, files] : groupByEarphone(
             {"a/Chu_l.txt", "a/ER4SR.txt", "a/chu_R.txt", "a/HD 600 L1.txt", "a/HD 600 L2.txt",
              "a/HD 600 (R1).txt", "a/SR-L700.txt", "a/Blessing-2.wav", "a/Blessing-3.wav",
              "a/x-1.wav", "a/x-2.wav", "b/Chu_left.txt", "Zero/L.txt", "Zero/R.txt"})) {
        groups.push_back(fmt::format("{}:{}", name, files.first.size()));
    }
    EXPECT_THAT(groups,
                testing::ElementsAre("Chu:2", "ER4SR:1", "HD 600:3", "SR-L700:1", "Blessing-2:1",
                                     "Blessing-3:1", "x:2", "Chu (b):1", "Zero:2"));
    EXPECT_EQ(groupByEarphone({"c_l.txt", "c_r.txt"}, true).size(), 2U);
}

} // namespace auricle::test
