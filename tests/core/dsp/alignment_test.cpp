#include "audio/sound_file.h"
#include "core/dsp/alignment.h"
#include "core/stimuli/anchors.h"
#include "tests/support/checks.h"
#include "tests/support/signals.h"

namespace auricle::test {
namespace {

std::optional<FrameIndex> delayBetween(const Sound& reference, const Sound& version) {
    const std::optional<Alignment> found = findAlignment(reference, version);
    return found ? std::optional(found->delay) : std::nullopt;
}

} // namespace

TEST(Alignment, FindsDelaysAndLeadsToTheSample) {
    const Sound reference = noise(16'000, 2, 48'000, 1);
    for (const FrameIndex delay : {0, 1, -1, 1105, -576, 31'000}) {
        EXPECT_EQ(delayBetween(reference, delayed(reference, delay)), delay);
    }
}

TEST(Alignment, SeesThroughNoiseAndLostTreble) {
    const Sound reference = noise(48'000, 1, 48'000, 1);
    EXPECT_EQ(delayBetween(reference, delayed(mixed(reference, noise(48'000, 1, 48'000, 2)), 77)),
              77);
    EXPECT_EQ(delayBetween(reference, delayed(makeAnchor(reference, 3500), 77)), 77);
}

TEST(Alignment, IsNotFooledByThePeriodOfATone) {
    const Sound tone = sine(48'000, 48'000, 1000);
    EXPECT_EQ(delayBetween(tone, tone), 0);
    EXPECT_EQ(delayBetween(tone, delayed(tone, 1105)), 1105);
}

TEST(Alignment, ReportsInvertedPolarity) {
    const Sound reference = noise(16'000, 1, 8000, 1);
    Sound inverted = delayed(reference, 12);
    inverted.amplify(Gain(-0.5));
    const std::optional<Alignment> found = findAlignment(reference, inverted);
    ASSERT_TRUE(found);
    EXPECT_EQ(found->delay, 12);
    EXPECT_TRUE(found->inverted);
}

TEST(Alignment, GivesNothingForUnrelatedOrSilentSounds) {
    const Sound reference = noise(16'000, 1, 16'000, 1);
    EXPECT_EQ(delayBetween(reference, noise(16'000, 1, 16'000, 2)), std::nullopt);
    EXPECT_EQ(delayBetween(reference, Sound(16'000, 1, 16'000)), std::nullopt);
    EXPECT_EQ(delayBetween(sine(16'000, 16'000, 440), sine(16'000, 16'000, 660)), std::nullopt);
}

TEST(Alignment, LooksWhereALongSoundIsNotSilent) {
    const Sound reference = delayed(noise(8000, 1, 16'000, 1), FrameIndex{40} * 8000);
    EXPECT_EQ(delayBetween(reference, delayed(reference, 313)), 313);
}

TEST(Alignment, FindsAKnownDelayInEveryRealCodedPair) {
    REQUIRE_REFERENCE_DATA();
    int pairs = 0;
    for (const auto& entry : std::filesystem::directory_iterator(referenceData() / "peaq/pairs")) {
        const std::filesystem::path& path = entry.path();
        const auto referencePath = path.parent_path() / (path.stem().stem().string() + ".ref.flac");
        if (path != referencePath) {
            EXPECT_EQ(
                delayBetween(readSoundFile(referencePath), delayed(readSoundFile(path), 1105)),
                1105)
                << path;
            ++pairs;
        }
    }
    EXPECT_GE(pairs, 20);
}

} // namespace auricle::test
