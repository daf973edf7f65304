#include "core/dsp/low_pass.h"
#include "core/earphones/excerpt_finder.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>

namespace auricle::test {

TEST(ExcerptFinder, FindsEachExcerptToTheSampleWhereverItLies) {
    const Sound take = noise(48'000, 2, 200'000, 1);
    const Sound hiss = noise(48'000, 2, take.frames(), 2, 0.05);
    ExcerptFinder finder(mixed(take, hiss), 40'000);
    for (const FrameIndex start : {-9000, -3, 0, 4097, 77'777, 160'000, 170'001}) {
        EXPECT_EQ(finder.find(take.padded({start, start + 40'000})), start);
    }
    EXPECT_EQ(finder.find(noise(48'000, 2, 40'000, 3)), std::nullopt);
}

TEST(ExcerptFinder, IsNotMisledByACopyOfTheBassElsewhere) {
    // At the rate of the first search, the copy is the better likeness.
    const Sound excerpt = noise(48'000, 1, 40'000, 1);
    const Sound bass = lowPass(excerpt, {3000, 4000, 80});
    Sound treble = bass;
    treble.amplify(Gain(-1));
    treble = mixed(treble, excerpt);
    ExcerptFinder finder(mixed(bass.padded({-10'000, 190'000}), treble.padded({-123'457, 76'543})),
                         excerpt.frames());
    EXPECT_EQ(finder.find(excerpt), 123'457);
}

} // namespace auricle::test
