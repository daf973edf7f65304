#include "tests/audio/player_rig.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

namespace auricle::test {

class PlayerTest : public testing::Test {
protected:
    /// 5 ms at 48 kHz.
    static constexpr FrameIndex kFade = 240;
    static constexpr FrameIndex kLength = 4800;

    PlayerTest() { player.load(materialOf({first, second, first})); }

    /// The next 5 ms are `source` from `position` on, under a raised cosine.
    void expectFade(const Sound& source, FrameIndex position, bool rising) {
        const Sound output = rendered(player, kFade);
        for (FrameIndex frame = 0; frame < kFade; ++frame) {
            const double gain = raisedCosine(rising ? frame + 1 : kFade - frame - 1, kFade);
            for (int channel = 0; channel < 2; ++channel) {
                ASSERT_NEAR(output.at(frame, channel), gain * source.at(position + frame, channel),
                            1e-7)
                    << "frame " << frame << " of the fade at " << position;
            }
        }
    }

    void expectExact(const Sound& source, IndexRange range) {
        EXPECT_EQ(rendered(player, range.length()), source.slice(range)) << "from " << range.begin;
    }

    void expectSilence() { EXPECT_EQ(rendered(player, 1000).peak(), 0); }

    void playUpTo(FrameIndex position) {
        player.play(0);
        rendered(player, position);
    }

    const Sound first = noise(48'000, 2, kLength, 1);
    const Sound second = noise(48'000, 2, kLength, 2);
    Player player{48'000, 2};
};

TEST_F(PlayerTest, StartsWithAFadeAndIsThenBitExact) {
    expectSilence();
    player.play(1);
    expectFade(second, 0, true);
    expectExact(second, {kFade, 4000});
}

TEST_F(PlayerTest, SwitchesByFadingOutThenInAtTheSamePosition) {
    playUpTo(1000);
    player.play(1);
    expectFade(first, 1000, false);
    expectFade(second, 1000 + kFade, true);
    expectExact(second, {1000 + 2 * kFade, 3000});
}

TEST_F(PlayerTest, ASwitchToAnIdenticalOrTheSameSignalFadesAlike) {
    playUpTo(1000);
    for (const FrameIndex position : {1000, 1480}) {
        player.play(2);
        expectFade(first, position, false);
        expectFade(first, position + kFade, true);
    }
}

TEST_F(PlayerTest, PausesAndResumesWithFades) {
    playUpTo(1000);
    player.togglePause();
    expectFade(first, 1000, false);
    expectSilence();
    EXPECT_FALSE(player.isPlaying());
    player.togglePause();
    expectFade(first, 1000 + kFade, true);
}

TEST_F(PlayerTest, SeeksWithFades) {
    playUpTo(1000);
    player.seek(Frames(3000));
    expectFade(first, 1000, false);
    expectFade(first, 3000, true);
    EXPECT_EQ(player.position().value(), 3000 + kFade);
}

TEST_F(PlayerTest, EndsWithAFadeAndDoesNotSpillIntoTheStart) {
    playUpTo(kLength - kFade);
    expectFade(first, kLength - kFade, false);
    expectSilence();
    EXPECT_FALSE(player.isPlaying());
    player.play(1);
    expectFade(second, 0, true);
}

TEST_F(PlayerTest, RestartsAfterAPauseOnTheVeryLastFrame) {
    playUpTo(kLength - 10);
    player.pause();
    rendered(player, 100);
    player.play(1);
    expectFade(second, 0, true);
}

TEST_F(PlayerTest, FadesAtBothEdgesOfALoop) {
    player.setLoop(FrameRange{Frames(1000), Frames(2000)});
    player.play(0);
    for (int round = 0; round < 3; ++round) {
        expectFade(first, 1000, true);
        expectExact(first, {1000 + kFade, 2000 - kFade});
        expectFade(first, 2000 - kFade, false);
    }
}

TEST_F(PlayerTest, ALoopAroundThePositionComesAndGoesWithoutADip) {
    playUpTo(1000);
    player.setLoop(FrameRange{Frames(500), Frames(2000)});
    expectExact(first, {1000, 1500});
    player.setLoop(std::nullopt);
    expectExact(first, {1500, 3000});
}

TEST_F(PlayerTest, ALoopElsewhereIsEnteredByFades) {
    playUpTo(1000);
    player.setLoop(FrameRange{Frames(3000), Frames(4000)});
    expectFade(first, 1000, false);
    expectFade(first, 3000, true);
}

TEST_F(PlayerTest, AppliesItsGainAfterAFade) {
    playUpTo(1000);
    player.setGain(Gain(0.5));
    expectFade(first, 1000, false);
    Sound halved = first;
    halved.amplify(Gain(0.5));
    expectFade(halved, 1000 + kFade, true);
}

TEST_F(PlayerTest, CountsOnlyWhatReachedFullLevel) {
    player.play(1);
    player.play(2);
    rendered(player, kFade - 1 + 480);
    EXPECT_EQ(player.listened(1).count(), 0);
    EXPECT_DOUBLE_EQ(player.listened(2).count(), 0.01);
}

TEST_F(PlayerTest, FreesMaterialOnlyOnceItHasFadedOut) {
    Material material = materialOf({second});
    const std::weak_ptr<const Sound> watched = material.front();
    player.load(std::move(material));
    playUpTo(1000);
    player.load(materialOf({first}));
    expectFade(second, 1000, false);
    player.tidyUp();
    EXPECT_FALSE(watched.expired());
    expectSilence();
    EXPECT_FALSE(watched.expired()) << "the audio thread must not be the one to free it";
    player.tidyUp();
    EXPECT_TRUE(watched.expired());
}

TEST_F(PlayerTest, LosesNoCommandWhileTheDeviceStalls) {
    for (int press = 0; press < 300; ++press) {
        player.play(0);
    }
    player.play(1);
    rendered(player, 0);
    player.tidyUp();
    expectFade(second, 0, true);
}

TEST(PlayerChannels, MonoGoesToBothEarsAndOtherOutputsStaySilent) {
    Player player(8000, 4);
    player.load(materialOf({constant(8000, 1, 800, 0.5F), constant(8000, 3, 800, 0.25F)}));
    player.play(0);
    EXPECT_THAT(rendered(player, 100).slice({99, 100}).samples(),
                testing::ElementsAre(0.5, 0.5, 0, 0));
    player.play(1);
    EXPECT_THAT(rendered(player, 100).slice({99, 100}).samples(),
                testing::ElementsAre(0.25, 0.25, 0.25, 0));
}

TEST(PlayerRates, ASwitchTakesTenMillisecondsAtAnyRate) {
    for (const int rateHz : {8000, 44'100, 192'000}) {
        Player player(rateHz, 2);
        player.load(materialOf({constant(rateHz, 1, rateHz, 1)}));
        player.play(0);
        rendered(player, rateHz / 10);
        player.play(0);
        const auto output = rendered(player, rateHz / 10).channel(0);
        const auto faded = std::ranges::count_if(output, [](double gain) { return gain < 1; });
        EXPECT_NEAR(static_cast<double>(faded), 0.01 * rateHz, 1) << rateHz;
    }
}

} // namespace auricle::test
