#include "core/earphones/earphone_plan.h"

#include <gmock/gmock.h>

namespace auricle::test {

TEST(EarphonePlan, TheLastOfThreeSeatingsIsHeldOutAsTheControl) {
    const EarphonePlan three =
        withControlAndTakes({.monitor = {{"1", "2", "3"}}, .sparesLastSeating = true});
    EXPECT_THAT(three.monitor.first, testing::ElementsAre("1", "2"));
    EXPECT_THAT(three.control.response.first, testing::ElementsAre("3"));
    const EarphonePlan two =
        withControlAndTakes({.monitor = {{"1", "2"}}, .sparesLastSeating = true});
    EXPECT_THAT(two.monitor.first, testing::ElementsAre("1", "2"));
    EXPECT_THAT(two.control.response.first, testing::IsEmpty());
}

TEST(EarphonePlan, TheSeatingThatIsHeldOutHasBothEars) {
    const EarphonePlan plan = withControlAndTakes(
        {.monitor = {{"L1", "R1", "L2", "R2", "L3", "R3"}}, .sparesLastSeating = true});
    EXPECT_THAT(plan.monitor.all(), testing::ElementsAre("L1", "L2", "R1", "R2"));
    EXPECT_THAT(plan.control.response.all(), testing::ElementsAre("L3", "R3"));
}

TEST(EarphonePlan, OneTakeServesEveryExcerpt) {
    const EarphonePlan plan =
        withControlAndTakes({.excerpts = {{"a"}, {"b"}},
                             .earphones = {{.recordings = {"take"}}, {.response = {{"curve"}}}}});
    EXPECT_THAT(plan.earphones[0].recordings, testing::ElementsAre("take", "take"));
    EXPECT_THAT(plan.earphones[1].recordings, testing::IsEmpty());
}

} // namespace auricle::test
