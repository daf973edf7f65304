#include "audio/devices/dropout_counter.h"
#include "audio/devices/loop_signal.h"
#include "audio/devices/output_map.h"
#include "audio/devices/quantiser.h"
#include "core/experiment/playback_needs.h"
#include "core/stats/summary.h"
#include "tests/audio/speaker_layout.h"
#include "tests/support/checks.h"
#include "tests/support/signals.h"
#include <gmock/gmock.h>

namespace auricle::test {
namespace {

using testing::ElementsAre;

std::vector<AudioDevice> someDevices() {
    return {
        {.index = 0, .hostApi = "ALSA", .name = "Microphone"},
        {.index = 1, .hostApi = "ALSA", .name = "sysdefault", .outputChannels = 2},
        {.index = 2, .hostApi = "ALSA", .name = "default", .outputChannels = 2},
        {.index = 3, .hostApi = "JACK", .name = "system", .outputChannels = 2, .isDefault = true},
        {.index = 4, .hostApi = "ALSA", .name = "DAC: USB Audio (hw:2,0)", .outputChannels = 2},
        {.index = 5, .hostApi = "ALSA", .name = "DAC: USB Audio (hw:2,1)", .outputChannels = 2},
        {.index = 6,
         .hostApi = "PipeWire",
         .name = "Phones 2",
         .outputChannels = 2,
         .isJack = true}};
}

int indexOf(const DeviceChoice& choice) {
    return findDevice(someDevices(), Direction::Output, choice).index;
}

TEST(DeviceChoice, GoesByFullNameThenNameThenPart) {
    EXPECT_EQ(indexOf({}), 3);
    EXPECT_EQ(indexOf({"alsa: SYSDEFAULT"}), 1);
    EXPECT_EQ(indexOf({"default"}), 2);
    EXPECT_EQ(indexOf({"jack"}), 3);
    EXPECT_EQ(indexOf({"JACK: Phones 2"}), 6);
    EXPECT_THAT(errorOf([] { indexOf({"sys"}); }), mentions("More than one", "'JACK: system'"));
    EXPECT_THAT(errorOf([] { indexOf({"Microphone"}); }), mentions("No sound device is called"));
    EXPECT_THAT(errorOf([] { findDevice({}, Direction::Output, {}); }),
                mentions("No sound device was found"));
}

TEST(DeviceChoice, ARememberedNameSurvivesRenumberingAndIsNeverTakenForAPart) {
    EXPECT_EQ(indexOf({"ALSA: DAC: USB Audio (hw:11,1)", true}), 5);
    EXPECT_THAT(errorOf([] { indexOf({"PipeWire: Phones", true}); }), mentions("is not there"));
}

TEST(OutputMap, GoesByChoiceThenOrderWhereOutputsHaveNoNames) {
    const Endpoint unnamed{.speakers = std::vector<std::optional<Speaker>>(8)};
    const OutputMap guess =
        mapChannels(layout(0x3F), unnamed, std::vector<std::optional<int>>{{}, {}, 0, 9, {}, {}});
    EXPECT_THAT(guess.outputs, ElementsAre(1, 2, 0, 3, 4, 5));
    EXPECT_TRUE(guess.isGuessed && guess.hasLostChoice);
}

TEST(PlaybackNeeds, QuadraphonyKeepsItsRearPairBesideFivePointOne) {
    const Study study{.parts = {{.items = {{"quad", {{.id = StimulusId{1}, .channels = 4}}},
                                           {"film", {{.id = StimulusId{2}, .channels = 6}}}}}}};
    EXPECT_EQ(playbackNeedsOf(study).channels, layout(0x3F));
    EXPECT_THAT(onPlayersChannels({48'000, 4, {1, 2, 3, 4}}, study, StimulusId{1}).samples(),
                ElementsAre(1, 2, 0, 0, 3, 4));
}

TEST(Quantiser, KeepsEveryWordOfSixteenAndTwentyFourBits) {
    for (const int bits : {16, 24}) {
        Quantiser quantise(bits);
        const int steps = 1 << (bits - 1);
        for (int code = -steps; code < steps; code += bits == 16 ? 1 : 7) {
            ASSERT_EQ(quantise(static_cast<float>(code) / static_cast<float>(steps)),
                      code * (1 << (32 - bits)));
        }
        EXPECT_EQ(quantise(1.5F), (steps - 1) * (1 << (32 - bits)));
    }
}

TEST(Quantiser, TheErrorOfOtherSamplesHasNoBiasAndOnePower) {
    for (const float fraction : {0.125F, 0.5F, 0.875F}) {
        Quantiser quantise(16);
        std::vector<double> errors(100'000);
        std::ranges::generate(errors, [&] {
            return quantise((100 + fraction) / 32'768) / 65'536.0 - 100 - fraction;
        });
        // Four standard errors.
        const Summary error = summarise(errors, 0.95);
        EXPECT_NEAR(error.mean.value(), 0, 0.007);
        EXPECT_NEAR(error.sd.value(), 0.5, 0.005);
    }
}

/// Blocks of 5 ms with 15 ms in reserve.
int dropoutsIn(int blocks, const std::function<double(int)>& timeOf, int reportedAt = -1) {
    DropoutCounter counter;
    int dropouts = 0;
    for (int block = 0; block < blocks; ++block) {
        dropouts += counter.follows({Seconds(1 + timeOf(block)), Seconds(0.005), Seconds(0.015),
                                     block == reportedAt})
                        ? 1
                        : 0;
    }
    return dropouts;
}

TEST(DropoutCounter, CountsEachStallOnceAndNeitherBurstsNorDrift) {
    const auto stalls = [](int block) {
        const int behind = block / 100;
        return 0.005 * block + 0.15 * behind;
    };
    EXPECT_EQ(dropoutsIn(600, stalls), 5);
    EXPECT_EQ(dropoutsIn(600, stalls, 101), 5);
    EXPECT_EQ(dropoutsIn(600, stalls, 150), 6);
    EXPECT_EQ(dropoutsIn(600, [](int block) { return 0.005 * (block - block % 3); }), 0);
    for (const double speed : {0.9995, 1.0005}) {
        EXPECT_EQ(dropoutsIn(1'000'000, [speed](int block) { return 0.005 * block * speed; }), 0);
    }
}

TEST(LoopSignal, FullLevelIsFoundThroughAnAnalogueLoop) {
    constexpr FrameIndex kStart = 1000;
    const LoopSignal signal(48'000, 2, 16);
    const Sound hiss = noise(48'000, 1, 4800, 2);
    std::vector<float> recorded(4800);
    for (FrameIndex frame = 0; frame < 4800; ++frame) {
        // Inverted, 12 dB down, with an offset and noise.
        recorded[frame] = static_cast<float>(
            0.01 + 0.0001 * hiss.at(frame, 0) -
            0.25 * signal.sound().at(frame, 0) *
                raisedCosine(std::clamp<FrameIndex>(frame - kStart, 0, 240), 240));
    }
    const float level = signal.levelOf(std::span(recorded).last(2400));
    EXPECT_NEAR(level, gainFromDb(-30) / 4, 1e-4);
    // A tenth of a millisecond.
    EXPECT_NEAR(static_cast<double>(signal.fullLevelIn(recorded, level).value()), kStart + 240, 5);
    EXPECT_FALSE(signal.contains(std::span(recorded).last(500)));
    EXPECT_TRUE(signal.contains(signal.sound().alone(1).samples().subspan(777, 500)));
}

TEST(CycleMeter, FindsThePeriodOfBursts) {
    CycleMeter meter;
    Seconds cycle{};
    for (int block = 0; block < 400; ++block) {
        cycle = meter.after(Seconds(1 + 0.005 * (block - block % 4) + (block >= 200 ? 0.15 : 0)));
    }
    EXPECT_NEAR(cycle.count(), 0.020, 1e-9);
}

} // namespace

} // namespace auricle::test
