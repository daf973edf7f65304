#include "app/workflows/earphones/load_response.h"
#include "audio/sound_file.h"
#include "core/dsp/filter_sound.h"
#include "core/earphones/earphone_stimuli.h"
#include "tests/support/checks.h"
#include "tests/support/signals.h"
#include "tests/support/spectra.h"

namespace auricle::test {

/// An earphone with hardly any treble, and an excerpt of a few partials.
class DullEarphone : public testing::Test {
protected:
    static Response response() {
        std::vector<std::string> unused;
        const auto curve =
            earphoneData("responses/coupler711/delta_airlines_complimentary_earphones_l.txt");
        return loadResponses({{curve}}, unused).at(0);
    }

    static Stimulus excerpt(const std::string& name) {
        return {"", name, readSoundFile(referenceData() / "peaq/pairs" / (name + ".ref.flac"))};
    }

    const Sound inverse = constant(48'000, 1, 1, 1);
    const EarphoneImitator imitator{inverse, "no filter"};
};

TEST_F(DullEarphone, ItsCurveIsAppliedWithoutASearch) {
    REQUIRE_REFERENCE_DATA();
    const Sound impulse = impulseOf(response(), 48'000);
    // No search could place a steady tone.
    for (const Stimulus& played : {excerpt("guitar"), {"", "tone", sine(48'000, 48'000, 200)}}) {
        const FrameIndex start = peakFrameOf(impulse);
        const Sound expected =
            convolve(played.sound, impulse).slice({start, start + played.sound.frames()});
        const Sound made = imitator.fromResponse(response(), played).sound;
        EXPECT_THAT(made.channel(0), testing::Pointwise(testing::DoubleNear(1e-4 * expected.peak()),
                                                        expected.channel(0)));
    }
}

TEST_F(DullEarphone, EachExcerptIsFoundInItsRecordingAndNoOtherIs) {
    REQUIRE_REFERENCE_DATA();
    for (const std::string name : {"guitar", "celesta", "trumpet", "strings"}) {
        SCOPED_TRACE(name);
        const Stimulus played = excerpt(name);
        Sound atEar = convolve(played.sound, impulseOf(response(), 48'000));
        atEar.amplify(Gain(0.3 / atEar.peak()));
        atEar = atEar.padded({-20'000, atEar.frames() + 9000});
        atEar = mixed(atEar, noise(48'000, atEar.channels(), atEar.frames(), 1, 3e-5));
        const Stimulus cut = imitator.fromRecording(atEar, "r.wav", std::array{&played}).at(0);
        // Half a millisecond.
        EXPECT_NEAR(cut.steps.back().amount, 20'000, 24);
        const Stimulus other = excerpt(name == "guitar" ? "celesta" : "guitar");
        EXPECT_THAT(errorOf([&] { imitator.fromRecording(atEar, "r.wav", std::array{&other}); }),
                    mentions("r.wav", "not found"));
    }
}

} // namespace auricle::test
