#include "app/workflows/study/amend_study.h"
#include "audio/sound_file.h"
#include "core/dsp/fft.h"
#include "core/stimuli/match_versions.h"
#include "db/study/audio_store.h"
#include "tests/app/small_study.h"
#include "tests/support/meters.h"
#include "tests/support/process.h"

#include <bit>
#include <numbers>

namespace auricle::test {

class WidenedStudies : public SmallStudy {
protected:
    /// Equations 1 and 2 of the paper, with one shadow for all frequencies.
    static double phonAtEars(const Sound& speakers) {
        const std::size_t size = std::bit_ceil<std::size_t>(speakers.frames() + 100);
        RealFft fft(size);
        Sound ears = speakers;
        for (int ear = 0; ear < 2; ++ear) {
            Spectrum heard = fft.forward(speakers.channel(ear));
            const Spectrum far = fft.forward(speakers.channel(1 - ear));
            for (std::size_t bin = 0; bin < heard.size(); ++bin) {
                const double hertz =
                    static_cast<double>(bin) * speakers.rateHz() / static_cast<double>(size);
                heard[bin] += far[bin] * std::polar(0.9, -2 * std::numbers::pi * hertz * 90e-6);
            }
            const std::vector<double> samples = fft.inverse(heard);
            ears.setChannel(ear, std::span(samples).first(ears.frames()));
        }
        return measured(ears, {models::glasbergMoore()})["phon"];
    }

    static Sound music(const std::string& name) {
        return atLevel(
            readSoundFile(referenceData() / "peaq/sources" / (name + ".flac")).slice({0, 96'000}),
            70);
    }

    std::filesystem::path planWith(const std::string& keys) const {
        return folder.write("plan.yaml",
                            "method: paired\nitems: {jazz: audio/jazz/ref.wav}\n" + keys);
    }

    Sound stored(std::string_view condition) const {
        Database file = openStudy(path);
        return loadAudio(file, loadOverview(path).study.parts[0].items[0].find(condition)->id);
    }

    std::string checklist() const { return runAuricle(folder, {"check", path}).output; }
};

TEST_F(WidenedStudies, MusicIsAsLoudAtTheEarsAsItsOriginal) {
    REQUIRE_REFERENCE_DATA();
    for (const std::string name : {"song", "jazz", "strings"}) {
        SCOPED_TRACE(name);
        folder.write("audio/jazz/ref.wav", music(name));
        createStudy({path,
                     planWith("loudness: reference\nconditions: {wide: {widen: phase}}"),
                     {},
                     Overwrite::Allow},
                    {});
        const double phon = phonAtEars(stored("reference"));
        Sound wide = stored("wide");
        // The shadow here is coarser than the product's.
        EXPECT_NEAR(phonAtEars(wide), phon, 0.5);

        const Sound reference = stored("reference");
        const std::array both{namedSound("a", reference), namedSound("b", wide)};
        wide.amplify(gainOf(matchLoudness(both, {}, {}).sounds[1].gainDb));
        EXPECT_LT(phonAtEars(wide), phon - 1.5);
    }
}

TEST_F(WidenedStudies, TheCommandMatchesAsAPlanDoes) {
    folder.write("audio/jazz/ref.wav", noise(32'000, 2, 32'000, 1, 0.03));
    createStudy({path, planWith("loudness: reference\nconditions: {wide: {widen: combined, "
                                "wall_m: 1, distance_m: 2}}")},
                {});
    EXPECT_THAT(runAuricle(folder, {"widen", "audio/jazz/ref.wav", "--mode", "combined", "--wall",
                                    "1", "--distance", "2", "--match", "--out", "w.wav"})
                    .output,
                mentions("Matched to the original at the predicted ears"));
    EXPECT_NEAR(dbFromGain(readSoundFile(folder / "w.wav").peak() / stored("wide").peak()), 0, 0.1);
    EXPECT_EQ(
        runAuricle(folder, {"widen", "audio/jazz/ref.wav", "--pascals", "--out", "x.wav"}).status,
        2);
}

TEST_F(WidenedStudies, ASetThatWouldClipIsLoweredAndStaysMatched) {
    const Sound bass = sine(32'000, 32'000, 100, 0.6);
    Sound other = bass;
    other.amplify(Gain(0.5));
    folder.write("audio/jazz/ref.wav", stereo(bass, other));
    const CreatedStudy created = createStudy(
        {path, planWith("loudness: reference\nconditions: {wide: {widen: phase}}")}, {});
    EXPECT_THAT(created.warnings, testing::Contains(mentions("wide would clip", "lowered")));
    EXPECT_THAT(stored("wide").peak(), testing::AllOf(testing::Gt(0.7), testing::Le(1)));
    EXPECT_NEAR(phonAtEars(stored("wide")), phonAtEars(stored("reference")), 0.5);
}

TEST_F(WidenedStudies, AddingAVersionLeavesTheOthersAsTheyWere) {
    const std::string conditions = "conditions:\n  dull: {lowpass: 1000}\n";
    createStudy({path, planWith("loudness: 70\n" + conditions)}, {});
    grade("L01", {{"reference", 1}, {"dull", -1}});
    for (const std::string added :
         {"a: {widen: phase}", "b: {widen: combined, wall_m: 1}", "c: {widen: phase, k: 0.5}"}) {
        const AmendResult result =
            amendStudy({path, planWith("conditions: {" + added + "}"), "more"}, {});
        EXPECT_THAT(result.amendment.value().changes, testing::SizeIs(1)) << result.describe();
        EXPECT_EQ(result.trialsSetAside, 0U);
    }
    EXPECT_NEAR(phonAtEars(stored("c")), phonAtEars(stored("reference")), 0.5);
    EXPECT_THAT(checklist(), testing::Not(mentions("at the ears")));
}

TEST_F(WidenedStudies, TheChecklistTakesThePapersScaleAndAsksForTheMatch) {
    createStudy({path, planWith("scale: width\nconditions: {wide: {widen: phase}}")}, {});
    EXPECT_THAT(checklist(), mentions("at the ears", "wide"));
    EXPECT_THAT(checklist(), testing::Not(mentions("scale runs")));
    createStudy({path,
                 planWith("scale: [Better, Same, Worse]\nconditions: {wide: {widen: phase}}"),
                 {},
                 Overwrite::Allow},
                {});
    EXPECT_THAT(checklist(), mentions("scale runs from -1 to 1"));
}

} // namespace auricle::test
