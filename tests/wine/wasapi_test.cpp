#include "core/dsp/resample.h"
#include "tests/wine/wine_test.h"

#include <nlohmann/json.hpp>

#include <csignal>
#include <thread>

namespace auricle::test {
namespace {

/// Wine's driver for PulseAudio offers only shared mode, and that for ALSA also exclusive mode.
class Wasapi : public WineTest {
protected:
    void useAlsa(const std::string& settings = {}) {
        changes["WINEDLLOVERRIDES"] = std::string(kOverrides) + ";winepulse.drv=";
        changes["ALSA_CONFIG_PATH"] =
            folder.write("wine-alsa.conf", "pcm.default { type pipewire " + settings + " }\n");
    }

    void playReference() {
        listen();
        continueTo("Trial 1 of 1");
        desktop.press("l 0");
        waitUntil("the draft", [&] { return storedTrials().at(0).answer.anythingHeard(); });
    }

    /// The mark of the next quarter of a second that arrives bit for bit.
    int markHeard() const {
        const FrameIndex start = phones.recordedFrames() + kJackRateHz / 2;
        int mark = 0;
        waitUntil("an unchanged sound", [&] {
            const FrameIndex now = phones.recordedFrames();
            for (const ExactRun& run : exactRuns(phones.recording(
                     {std::clamp(now - kJackRateHz, std::min(start, now), now), now}))) {
                mark = run.played.length() > kJackRateHz / 4 ? run.mark : mark;
            }
            return mark != 0;
        });
        return mark;
    }

    PlaybackRecord storedPlayback() const { return storedTrials().at(0).answer.playback; }
};

TEST_F(Wasapi, ASharedSessionIsBitExactAndItsGradesReachLinux) {
    createStudy({.items = 1});
    playReference();
    EXPECT_EQ(markHeard(), markOf(1, 0));
    for (const char* key : {"1", "2", "3"}) {
        desktop.press(key);
        const int condition = markHeard() - 1;
        desktop.press(std::array{"Home", "End Up", "End Up Up"}.at(condition));
    }
    EXPECT_THAT(run({"listen", study, "--listener", "l01"}).errors,
                mentions("open in another window"));
    desktop.press("Return");
    waitUntil("the end of the trial", [&] { return storedTrials().at(0).completed; });
    EXPECT_THAT(countedScores(), testing::IsSupersetOf({"item1 codec1 1", "item1 codec2 2"}));
    EXPECT_THAT(storedPlayback().device, mentions("WASAPI: ", "(shared)"));
    EXPECT_FALSE(storedPlayback().resampled);
    EXPECT_THAT(program->errors(), mentions("Windows shares this sound device", "under 40 ms"));
}

TEST_F(Wasapi, AnotherRateIsResampledByAuricleAndNotByTheMixer) {
    createStudy({.items = 1, .rateHz = 44'100});
    playReference();
    EXPECT_EQ(storedPlayback().rateHz, 48'000);
    EXPECT_TRUE(storedPlayback().resampled);
    waitUntil("the resampled mark", [&] {
        const FrameIndex now = phones.recordedFrames();
        return std::abs(phones.recording({now, now + 1}).at(0, 0) - kMarkUnit) < 1e-6;
    });
}

TEST_F(Wasapi, AStallIsCounted) {
    createStudy({.items = 1});
    commandFor = [start = commandFor](std::vector<std::string> arguments) {
        std::vector<std::string> command = start(std::move(arguments));
        command[1].insert(command[1].size() - std::string_view(".exe").size(), "-gui");
        return command;
    };
    playReference();
    const int before = storedPlayback().dropouts;
    program->sendSignal(SIGSTOP);
    std::this_thread::sleep_for(std::chrono::milliseconds(150));
    program->sendSignal(SIGCONT);
    waitUntil("the dropout", [&] { return storedPlayback().dropouts > before; });
    EXPECT_EQ(storedPlayback().losses, 0);
}

TEST_F(Wasapi, ALostDeviceStopsTheTrial) {
    createStudy({.items = 1});
    playReference();
    server.stopPulseInterface();
    desktop.waitForWindow("Sound lost");
    waitUntil("the record", [&] { return storedPlayback().losses == 1; });
    EXPECT_FALSE(storedTrials().at(0).completed);
}

class WasapiWord : public Wasapi,
                   public testing::WithParamInterface<std::pair<std::string, int>> {};

INSTANTIATE_TEST_SUITE_P(Each, WasapiWord,
                         testing::Values(std::pair("S32_LE", 24), std::pair("S24_3LE", 24),
                                         std::pair("S16_LE", 16)),
                         [](const auto& each) { return each.param.first; });

TEST_P(WasapiWord, AnExclusiveSessionGivesTheDeviceItsOwnWords) {
    const auto& [format, bits] = GetParam();
    useAlsa("format " + format);
    createStudy({.items = 1});
    playReference();
    EXPECT_THAT(storedPlayback().device, mentions("(exclusive)"));
    EXPECT_EQ(storedPlayback().bits, bits);
    EXPECT_THAT(program->errors(), testing::Not(mentions("Windows shares")));
    if (bits == 24) {
        EXPECT_EQ(markHeard(), markOf(1, 0));
    }
    // The left channel fits every word.
    waitUntil("the unchanged mark", [&] {
        const FrameIndex now = phones.recordedFrames();
        return std::ranges::all_of(phones.recording({now, now + 4800}).channel(0),
                                   [](double sample) { return sample == kMarkUnit; });
    });
}

TEST_F(Wasapi, TheBoothCheckHearsItsOwnOutput) {
    const Outcome outcome =
        run({"booth", "--input-device", "Monitor", "--switches", "30", "--json"});
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    fmt::print("{}", outcome.output);
    const auto check = nlohmann::json::parse(outcome.output);
    EXPECT_EQ(check.at("switches"), 30);
    EXPECT_GT(check.at("median_ms"), 0);
}

} // namespace
} // namespace auricle::test
