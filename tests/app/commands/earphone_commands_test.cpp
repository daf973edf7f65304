#include "app/workflows/earphones/load_response.h"
#include "app/workflows/earphones/prepare_earphones.h"
#include "audio/sound_file.h"
#include "core/demo/excerpts.h"
#include "core/demo/synthetic_rig.h"
#include "core/dsp/alignment.h"
#include "core/dsp/filter_sound.h"
#include "core/dsp/resample.h"
#include "db/study/audio_store.h"
#include "db/study/study_file.h"
#include "tests/support/checks.h"
#include "tests/support/meters.h"
#include "tests/support/panels.h"
#include "tests/support/process.h"
#include "tests/support/signals.h"
#include "tests/support/spectra.h"

#include <nlohmann/json.hpp>

namespace auricle::test {

class EarphoneCommands : public testing::Test {
protected:
    Outcome run(std::vector<std::string> arguments) const {
        return runAuricle(folder, std::move(arguments));
    }

    /// What the artificial ear records: late, quiet and with noise.
    void record(const std::string& name, const Sound& played, const Sound& transducer,
                FrameIndex latency) const {
        Sound atEar = convolve(played, filterAtRate(transducer, played.rateHz()));
        atEar.amplify(Gain(0.3 / atEar.peak()));
        atEar = atEar.padded({-latency, atEar.frames() + 9000});
        folder.write(name, mixed(atEar, noise(atEar.rateHz(), atEar.channels(), atEar.frames(),
                                              latency, 3e-6)));
    }

    Sound stored(const StudyStimulus& stimulus) const {
        Database file = openStudy(folder / "s.auricle");
        return loadAudio(file, stimulus.id);
    }

    static Sound excerpt(const std::string& name, FrameIndex frames) {
        return readSoundFile(referenceData() / "peaq/sources" / (name + ".flac"))
            .slice({0, frames});
    }

    const TempFolder folder;
};

TEST_F(EarphoneCommands, TheStimulusOverTheHeadphoneEqualsTheEarphoneAlone) {
    REQUIRE_REFERENCE_DATA();
    const Sound headphone = readSoundFile(earphoneData("impulse_responses/hd600_01.wav"));
    const Sound closed = readSoundFile(earphoneData("impulse_responses/k271_01.wav"));
    const std::filesystem::path curve = earphoneData("responses/coupler711/moondrop_chu_l.txt");
    std::vector<std::string> unused;
    const Sound inEar = impulseOf(loadResponses({{curve}}, unused).at(0), 48'000);
    const std::vector<Sound> music{excerpt("song", 190'000), excerpt("jazz", 150'000)};

    ASSERT_EQ(run({"sweep", "--out", "sweep.wav", "--seconds", "4"}).status, 0);
    record("swept.wav", readSoundFile(folder / "sweep.wav"), headphone, 7777);
    ASSERT_EQ(run({"deconvolve", "sweep.wav", "swept.wav", "--out", "monitor.wav"}).status, 0);
    folder.write("song.wav", music[0]);
    folder.write("jazz.wav", music[1]);
    const Sound programme =
        mixed(music[1].padded({0, 380'000}), music[0].padded({-180'000, 200'000}));
    record("take.wav", resample(programme, 44'100), closed, 130'000);
    record("in-song.wav", music[0], inEar, 1234);
    record("in-jazz.wav", music[1], inEar, 56'789);
    record("own.wav", programme, readSoundFile(earphoneData("impulse_responses/hd600_02.wav")),
           300);
    folder.write("closed.wav", closed);
    const std::string plan =
        "phon: 75\nexcerpts: {song: song.wav, jazz: {file: jazz.wav, phon: 70}}\n"
        "monitor: {name: HD 600, response: monitor.wav, take: own.wav}\nearphones:\n"
        "  Take: {take: take.wav}\n  Files: {recordings: {Jazz: in-jazz.wav, song: in-song.wav}}\n"
        "  Impulse: closed.wav\n  Curve: {response: '" +
        curve.string() + "'}\n";
    const EarphoneStudy result =
        prepareEarphoneStudy({folder / "s.auricle", folder.write("plan.yaml", plan)}, {});

    const StudyPart& part = result.created.study.parts.at(0);
    EXPECT_EQ(part.settings.method, methods::mushr());
    for (std::size_t item = 0; item < 2; ++item) {
        const std::vector<StudyStimulus>& stimuli = part.items.at(item).stimuli;
        ASSERT_EQ(stimuli.size(), 6U);
        for (std::size_t index = 0; index < stimuli.size(); ++index) {
            SCOPED_TRACE(part.items[item].name + " / " + stimuli[index].condition);
            const Sound sound = stored(stimuli[index]);
            EXPECT_EQ(sound.frames(), music[item].frames());
            EXPECT_LE(std::abs(findAlignment(music[item], sound).value_or(Alignment{}).delay), 24);
            EXPECT_NEAR(
                measured(sound, {models::glasbergMoore(), {.field = SoundField::Diffuse}})["phon"],
                item == 0 ? 75 : 70, 0.1);
            if (index >= 1 && index <= 4) {
                const Sound heard = convolve(sound, filterAtRate(headphone, 48'000));
                const Sound alone =
                    convolve(music[item], filterAtRate(index % 2 == 1 ? closed : inEar, 48'000));
                for (int ear = 0; ear < 2; ++ear) {
                    EXPECT_LT(shapeDifferenceDb(sixthOctaveLevels(heard, ear),
                                                sixthOctaveLevels(alone, ear)),
                              0.5);
                }
            }
        }
        EXPECT_THAT(result.controlDistancesDb.at(item),
                    testing::AllOf(testing::Gt(0.1), testing::Lt(3)));
    }
}

TEST_F(EarphoneCommands, AWrongTakeOrPlanIsNamedAndLeavesNoStudy) {
    const Sound music = demo::excerpts()[0].synthesise().slice({0, 150'000});
    folder.write("a.wav", music);
    folder.write("monitor.wav", demo::monitorImpulse(1));
    const auto errorWith = [&](const std::string& earphone) {
        folder.write("plan.yaml",
                     "excerpts: {a: a.wav}\nmonitor: monitor.wav\nearphones:\n  E: " + earphone);
        return run({"earphones", "s.auricle", "--from", "plan.yaml"}).errors;
    };
    record("other.wav", demo::excerpts()[1].synthesise(), demo::monitorImpulse(2), 100);
    record("part.wav", music.slice({0, 110'000}), demo::monitorImpulse(2), 100);
    EXPECT_THAT(errorWith("{take: other.wav}"), mentions("other.wav", "a.wav was not found"));
    EXPECT_THAT(errorWith("{take: part.wav}"), mentions("part.wav", "only part"));
    EXPECT_THAT(errorWith("{take: gone.wav}"), mentions("plan.yaml:4", "gone.wav"));
    EXPECT_THAT(errorWith("{recordings: {b: a.wav}}"), mentions("plan.yaml:4", "'b'"));
    EXPECT_FALSE(exists(folder / "s.auricle"));

    folder.write(
        "plan.yaml",
        "excerpts: {a: a.wav}\nphase: linear\nmonitor: monitor.wav\nearphones: {E: monitor.wav}");
    EXPECT_THAT(
        run({"earphones", "s.auricle", "--from", "plan.yaml"}).output,
        mentions("inverse of the monitor", "80.0 phon", "control is within 0.", "flatters"));
}

TEST_F(EarphoneCommands, AFilterThatNeverBoostsIsStillKeptFromClipping) {
    folder.write("curve.dat", "20 0\n2000 0\n3000 15\n4000 0\n20000 0\n");
    ASSERT_EQ(run({"invert", "curve.dat", "--out", "f.wav", "--plot", "f.pdf"}).status, 0);
    EXPECT_THAT(pdfText(folder / "f.pdf"), mentions("Response", "Inverse filter", "Corrected"));
    Sound worst = readSoundFile(folder / "f.wav");
    std::ranges::reverse(worst.samples());
    std::ranges::for_each(worst.samples(), [](float& x) { x = x < 0 ? -0.99F : 0.99F; });
    folder.write("worst.wav", worst);
    EXPECT_THAT(run({"filter", "f.wav", "worst.wav", "--out", "out.flac"}).errors,
                mentions("would clip", "lowered"));
    EXPECT_NEAR(dbFromGain(readSoundFile(folder / "out.flac").peak()), -0.1, 0.001);
}

TEST_F(EarphoneCommands, APlanMakesConditionsAsTheCommandsDo) {
    folder.write("a.wav", noise(48'000, 2, 24'000, 1));
    folder.write("f.wav", demo::monitorImpulse(1));
    folder.write("plan.yaml", "method: mushr\nconditions:\n  dull: {lowpass: 5000}\n  wide: "
                              "{widen: combined, k: table, crossover_hz: 1000}\n"
                              "  coloured: {filter: f.wav}\nitems: {a: a.wav}");
    const StudyItem item =
        createStudy({folder / "s.auricle", folder / "plan.yaml"}, {}).study.parts.at(0).items.at(0);
    run({"anchor", "a.wav", "--cutoff", "5000", "--out", "dull.wav"});
    run({"filter", "f.wav", "a.wav", "--out", "coloured.wav"});
    EXPECT_THAT(run({"widen", "a.wav", "--mode", "combined", "--table", "--crossover", "1000",
                     "--out", "wide.wav"})
                    .output,
                mentions("10.8 ms", "3.173", "80.79"));
    for (const StudyStimulus& stimulus : std::span(item.stimuli).subspan(1, 3)) {
        EXPECT_EQ(stored(stimulus),
                  readSoundFile(folder / (stimulus.condition + ".wav")).slice({0, 24'000}))
            << stimulus.condition;
    }
    EXPECT_EQ(item.stimuli.at(2).channels, 4);
}

TEST_F(EarphoneCommands, ThirdOctaveLevelsGiveAStationaryLoudness) {
    REQUIRE_REFERENCE_DATA();
    EXPECT_THAT(
        run({"loudness", referenceData() / "loudness/iso532-1/signals/01-third-octave-levels.csv",
             "--model", "iso532-1-stationary"})
            .output,
        mentions("83.30", "103.8"));
}

TEST_F(EarphoneCommands, DeconvolveTakesTheChannelAndTheSweepThatAreNamed) {
    ASSERT_EQ(run({"sweep", "--out", "sweep.wav", "--seconds", "2"}).status, 0);
    const Sound sweep = readSoundFile(folder / "sweep.wav").alone(0);
    const Sound twice = mixed(sweep.padded({-1000, 299'000}), sweep.padded({-150'000, 150'000}));
    folder.write("r.wav", stereo(constant(48'000, 1, twice.frames(), 0), twice));
    const auto with = [this](std::vector<std::string> flags) {
        flags.insert(flags.begin(),
                     {"deconvolve", "sweep.wav", "r.wav", "--out", "ir.wav", "--json"});
        return run(flags);
    };
    EXPECT_THAT(with({}).errors, mentions("r.wav", "--channel 2"));
    EXPECT_EQ(with({"--channel", "2,2"}).status, 2);
    const auto channels =
        nlohmann::json::parse(with({"--channel", "2", "--nth", "2"}).output)["channels"];
    ASSERT_EQ(channels.size(), 1U);
    EXPECT_EQ(channels[0]["channel"], 2);
    EXPECT_EQ(channels[0]["sweeps"], 2);
    EXPECT_EQ(channels[0]["delay_samples"], 150'000);
    EXPECT_EQ(readSoundFile(folder / "ir.wav").channels(), 1);
}

} // namespace auricle::test
