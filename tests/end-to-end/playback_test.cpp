#include "tests/end-to-end/booth_test.h"
#include "tests/support/signals.h"

namespace auricle::test {

class Playback : public BoothTest {
protected:
    static constexpr FrameIndex kFade = 240;
    /// On the waveform, whose ends are near x = 240 and 1240.
    static constexpr int kWaveformY = 117;

    Sound recordingSince(FrameIndex start, Seconds more) const {
        return jack.recording({start, jack.recordedFrames() + toFrames(more, kJackRateHz)});
    }

    /// The gap between two runs is the first fading out for 5 ms and the second in for 5 ms.
    static void expectFadesBetween(const Sound& recording, const ExactRun& from,
                                   const ExactRun& to) {
        // The last frame of a fade in is at full level already.
        ASSERT_EQ(to.recorded.begin - from.recorded.end, 2 * kFade - 1);
        for (FrameIndex step = 0; step < kFade; ++step) {
            ASSERT_NEAR(recording.at(from.recorded.end + step, 0),
                        from.mark / 64.0 * raisedCosine(kFade - 1 - step, kFade), 1e-7);
            ASSERT_NEAR(recording.at(to.recorded.begin - step, 0),
                        to.mark / 64.0 * raisedCosine(kFade - step, kFade), 1e-7);
        }
    }
};

TEST_F(Playback, EverySwitchIsTwoFadesAtTheSamePosition) {
    startFirstTrial({.items = 1, .length = Seconds(20)});
    const FrameIndex start = jack.recordedFrames();
    // Each hidden signal after the open reference, so one switch is between identical signals.
    for (const char* key : {"0", "1", "0", "2", "0", "3", "3", "Left"}) {
        play(key);
    }
    const Sound recording = recordingSince(start, Seconds(0.05));
    const std::vector<ExactRun> runs = exactRuns(recording);
    ASSERT_EQ(runs.size(), 8U);
    EXPECT_EQ(runs[0].played.begin, kFade - 1);
    EXPECT_EQ(runs[7].mark, runs[3].mark);
    for (std::size_t next = 1; next < runs.size(); ++next) {
        expectFadesBetween(recording, runs[next - 1], runs[next]);
        EXPECT_EQ(runs[next].played.begin - runs[0].played.begin,
                  runs[next].recorded.begin - runs[0].recorded.begin);
    }
}

TEST_F(Playback, EndsInSilenceUnlessLooped) {
    constexpr FrameIndex kLength = 24'000;
    startFirstTrial({.length = Seconds(0.5)});
    FrameIndex start = jack.recordedFrames();
    play("1");
    Sound recording = recordingSince(start, Seconds(0.9));
    std::vector<ExactRun> runs = exactRuns(recording);
    ASSERT_EQ(runs.size(), 1U);
    EXPECT_EQ(runs[0].played, (IndexRange{kFade - 1, kLength - kFade}));
    EXPECT_EQ(recording.slice({runs[0].recorded.end + kFade, recording.frames()}).peak(), 0);

    start = jack.recordedFrames();
    play("l 1");
    recording = recordingSince(start, Seconds(1.2));
    runs = exactRuns(recording);
    ASSERT_GE(runs.size(), 3U);
    EXPECT_EQ(runs[1].played, (IndexRange{kFade - 1, kLength - kFade}));
    expectFadesBetween(recording, runs[0], runs[1]);
}

TEST_F(Playback, PauseSeekAndADraggedLoop) {
    startFirstTrial({.length = Seconds(10)});
    desktop.click(740, kWaveformY);
    EXPECT_NEAR(toSeconds(play("space").position, kJackRateHz).count(), 5, 0.2);

    desktop.press("space");
    waitUntil("the pause",
              [&] { return recordingSince(jack.recordedFrames(), Seconds(0.05)).peak() == 0; });
    // A fifth of a second, which becomes the shortest loop allowed.
    desktop.drag(340, 360, kWaveformY);
    const FrameIndex start = jack.recordedFrames();
    play("space");
    const std::vector<ExactRun> runs = exactRuns(recordingSince(start, Seconds(1.2)));
    ASSERT_GE(runs.size(), 3U);
    EXPECT_NEAR(toSeconds(runs[1].played.begin, kJackRateHz).count(), 1, 0.2);
    EXPECT_EQ(runs[2].recorded.begin - runs[1].recorded.begin, kJackRateHz / 2);
}

TEST_F(Playback, TheTrimChangesBetweenTrialsOnlyAndByFourDecibelsAtMost) {
    startFirstTrial({.items = 1});
    desktop.press("minus minus minus minus minus");
    play("0");
    desktop.press("equal");
    play("0");
    EXPECT_NEAR(recordingSince(jack.recordedFrames(), Seconds(0.01)).at(0, 0), gainFromDb(-4) / 64,
                1e-8);
    desktop.closeWindow();
    EXPECT_EQ(program->wait(), 0);
    EXPECT_EQ(storedTrials().at(0).answer.playback.gainDb.value(), -4);
}

TEST_F(Playback, ADropoutIsRecordedWithItsTrial) {
    startFirstTrial({.length = Seconds(20)});
    play("1");
    const int before = storedTrials().at(0).answer.playback.dropouts;
    jack.causeDropout();
    waitUntil("the dropout",
              [&] { return storedTrials().at(0).answer.playback.dropouts > before; });
    EXPECT_EQ(storedTrials().at(1).answer.playback.dropouts, 0);
}

} // namespace auricle::test
