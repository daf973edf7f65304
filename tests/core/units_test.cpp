#include "core/units.h"

#include <gmock/gmock.h>

namespace auricle::test {
namespace {

template <typename Left, typename Right>
constexpr bool kMix =
    std::disjunction_v<std::is_convertible<Left, Right>, std::is_convertible<Right, Left>> ||
    requires(Left left, Right right) { left + right; } ||
    requires(Left left, Right right) { left < right; };

static_assert(kMix<Decibels, Decibels> && kMix<Frames, Frames>);
static_assert(!kMix<Decibels, Gain> && !kMix<Decibels, Frames> && !kMix<Gain, Frames>);
static_assert(!kMix<Decibels, double> && !kMix<Gain, double> && !kMix<Frames, FrameIndex> &&
              !kMix<Frames, Seconds>);

} // namespace

TEST(Units, ConvertOnlyByName) {
    EXPECT_DOUBLE_EQ(gainOf(Decibels(-14) - Decibels(6)).value(), 0.1);
    EXPECT_EQ(toSeconds(Frames(12'000) * 2, 48'000), Seconds(0.5));
}

} // namespace auricle::test
