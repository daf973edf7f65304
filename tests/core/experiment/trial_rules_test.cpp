#include "core/experiment/answer.h"
#include "core/experiment/level_trim.h"
#include "core/experiment/loop.h"
#include "core/experiment/ratings.h"

#include <gmock/gmock.h>

namespace auricle::test {

TEST(TrialRules, EverySignalMustBeHeardAndGraded) {
    const Answer answer{.hidden = {{100, Seconds(1)}, {{}, Seconds(1)}, {50, Seconds(0)}, {}}};
    const Omissions omissions = findOmissions(answer, Method::Mushra, scaleOf(Method::Mushra));
    EXPECT_THAT(omissions.ungraded, testing::ElementsAre(2));
    EXPECT_THAT(omissions.unheard, testing::ElementsAre(3, 4));
    EXPECT_FALSE(omissions.none());
}

TEST(TrialRules, OneSignalMustHaveTheTopGrade) {
    const auto isComplete = [](Method method, double first, double second) {
        return findOmissions({.hidden = {{first, Seconds(1)}, {second, Seconds(1)}}}, method,
                             scaleOf(method))
            .none();
    };
    EXPECT_FALSE(isComplete(Method::Mushra, 99, 0));
    EXPECT_TRUE(isComplete(Method::Mushr, 0, 100));
    EXPECT_FALSE(isComplete(Method::Bs1116, 4.9, 4.9));
    EXPECT_TRUE(isComplete(Method::Bs1116, 4.9, 5));
    EXPECT_TRUE(isComplete(Method::Bs1116, 5, 5));
}

TEST(TrialRules, GradesAreExactDecimals) {
    const Scale scale = scaleOf(Method::Bs1116);
    EXPECT_EQ(scale.snap(4.2 + scale.step()), 4.3);
    EXPECT_EQ(scale.snap(7), 5);
    EXPECT_EQ(scale.snap(0), 1);
    EXPECT_EQ((GradePair{5, 4.3}.difference()), -0.7);
}

TEST(TrialRules, ALoopLastsHalfASecondOrMore) {
    EXPECT_EQ(allowedLoop({100, 200}, 8000, 8000), (FrameRange{100, 4100}));
    EXPECT_EQ(allowedLoop({7900, 8000}, 8000, 8000), (FrameRange{4000, 8000}));
    EXPECT_EQ(allowedLoop({100, 7000}, 8000, 8000), (FrameRange{100, 7000}));
    EXPECT_EQ(allowedLoop({100, 200}, 3000, 8000), (FrameRange{0, 3000}));
}

TEST(TrialRules, TheTrimNeverClips) {
    const auto highestFor = [](double peak) {
        return highestTrimDb({.parts = {{.items = {{.stimuli = {{.peak = peak}}}}}}});
    };
    EXPECT_EQ(highestFor(0), 4);
    EXPECT_EQ(highestFor(0.5), 4);
    EXPECT_EQ(highestFor(0.75), 2);
    EXPECT_EQ(highestFor(1.2), 0);
    EXPECT_EQ(unclippedGainDb(0, 1), 0);
    EXPECT_EQ(unclippedGainDb(0, 2), -6.03);
}

} // namespace auricle::test
