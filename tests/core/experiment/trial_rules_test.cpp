#include "core/experiment/answer.h"
#include "core/experiment/level_trim.h"
#include "core/experiment/loop.h"
#include "core/experiment/ratings.h"
#include "tests/support/panels.h"

#include <gmock/gmock.h>

namespace auricle::test {

TEST(TrialRules, EverySignalMustBeHeardAndGraded) {
    const Answer answer{.hidden = {{100, Seconds(1)}, {{}, Seconds(1)}, {50, Seconds(0)}, {}}};
    const Omissions omissions = findOmissions(answer, PartSettings().screen());
    EXPECT_THAT(omissions.ungraded, testing::ElementsAre(2));
    EXPECT_THAT(omissions.unheard, testing::ElementsAre(3, 4));
    EXPECT_FALSE(omissions.none());
}

TEST(TrialRules, OneSignalMustHaveTheTopGrade) {
    const auto isComplete = [](Method method, double first, double second) {
        return findOmissions({.hidden = {{first, Seconds(1)}, {second, Seconds(1)}}},
                             PartSettings{.method = method}.screen())
            .none();
    };
    EXPECT_FALSE(isComplete(methods::mushra(), 99, 0));
    EXPECT_TRUE(isComplete(methods::mushr(), 0, 100));
    EXPECT_FALSE(isComplete(methods::bs1116(), 4.9, 4.9));
    EXPECT_TRUE(isComplete(methods::bs1116(), 4.9, 5));
    EXPECT_TRUE(isComplete(methods::bs1116(), 5, 5));
}

TEST(TrialRules, GradesAreExactDecimals) {
    const Scale scale = methods::bs1116()->scale.standard;
    EXPECT_EQ(scale.snap(4.2 + scale.step()), 4.3);
    EXPECT_EQ(scale.snap(7), 5);
    EXPECT_EQ(scale.snap(0), 1);
    EXPECT_EQ((GradePair{5, 4.3}.difference()), -0.7);
}

TEST(TrialRules, ALoopLastsHalfASecondOrMore) {
    const auto allowed = [](int begin, int end, int length) {
        const FrameRange loop = allowedLoop({Frames(begin), Frames(end)}, Frames(length), 8000);
        return IndexRange{loop.begin.value(), loop.end.value()};
    };
    EXPECT_EQ(allowed(100, 200, 8000), (IndexRange{100, 4100}));
    EXPECT_EQ(allowed(7900, 8000, 8000), (IndexRange{4000, 8000}));
    EXPECT_EQ(allowed(100, 7000, 8000), (IndexRange{100, 7000}));
    EXPECT_EQ(allowed(100, 200, 3000), (IndexRange{0, 3000}));
}

TEST(TrialRules, TheTrimNeverClips) {
    const auto highestFor = [](double peak) {
        return highestTrimDb({.parts = {{.items = {{.stimuli = {{.peak = peak}}}}}}}).value();
    };
    EXPECT_EQ(highestFor(0), 4);
    EXPECT_EQ(highestFor(0.5), 4);
    EXPECT_EQ(highestFor(0.75), 2);
    EXPECT_EQ(highestFor(1.2), 0);
    EXPECT_EQ(unclippedGainDb({}, 1).value(), 0);
    EXPECT_EQ(unclippedGainDb({}, 2).value(), -6.03);
}

} // namespace auricle::test
