#include "core/stats/screening.h"
#include "tests/support/checks.h"
#include "tests/support/panels.h"

namespace auricle::test {
namespace {

Screening screened(const StudyRatings& study, const ScreeningRules& rules = {}) {
    return screenListeners(study.parts[0], Panel(study.parts[0]), rules);
}

std::vector<std::string> excludedIn(const Screening& screening) {
    std::vector<std::string> names;
    for (const ListenerScreening& listener : screening.listeners) {
        if (listener.excluded) {
            names.push_back(listener.listener);
        }
    }
    return names;
}

/// Listener n puts the reference at 89 on n - 1 of 20 items, and at 90 on the rest.
StudyRatings everMoreMisses() {
    return makePanel(methods::mushr(), 5, 20, {"reference", "x"},
                     [](int listener, int item, int condition) {
                         const double reference = item < listener ? 89 : 90;
                         return condition == 0 ? reference : 100;
                     });
}

} // namespace

TEST(Screening, TheReferenceRuleIsStrictOnBothLimits) {
    const Screening screening = screened(everMoreMisses());
    EXPECT_THAT(excludedIn(screening), testing::ElementsAre("L5"));
    EXPECT_THAT(screening.listeners[4].reason,
                mentions("hidden reference below 90", "4 of 20", "20 %", "15 %"));
    EXPECT_THAT(excludedIn(screened(everMoreMisses(), {.toleratedPercent = 10})),
                testing::ElementsAre("L4", "L5"));
    EXPECT_THAT(excludedIn(screened(everMoreMisses(), {.lowestReference = 89})),
                testing::IsEmpty());
    EXPECT_THAT(excludedIn(screened(everMoreMisses(), {.enabled = false})), testing::IsEmpty());
}

TEST(Screening, AnItemThatFoolsOverAQuarterOfThePanelIsExempt) {
    // Of 8 listeners, 3 overrate the anchor on item 1, and 2 others on item 2.
    const Screening screening =
        screened(makePanel(methods::mushra(), 8, 5, {"anchor70"}, [](int listener, int item, int) {
            return (item == 0 && listener < 3) || (item == 1 && listener >= 6) ? 91 : 90;
        }));
    EXPECT_THAT(excludedIn(screening), testing::ElementsAre("L7", "L8"));
    EXPECT_THAT(screening.notes, testing::ElementsAre(mentions("hidden-reference rule was skipped"),
                                                      mentions("leaves out i1,")));
}

TEST(Screening, Bs1116DoesNotLetEasyMaterialCarryAGuesser) {
    const StudyRatings study = makePanel(
        methods::bs1116(), 2, 8, {"subtle", "gross"}, [](int listener, int item, int condition) {
            const double wobble = item % 2 == 0 ? 0.2 : -0.2;
            return condition == 1 ? -3 : wobble - (listener == 0 ? 0.6 : 0.0);
        });
    const Screening screening = screened(study);
    EXPECT_THAT(excludedIn(screening), testing::ElementsAre("L2"));
    EXPECT_NEAR(*screening.listeners[1].p, 0.5, 1e-9);
    EXPECT_THAT(excludedIn(screened(study, {.easy = {-4, -3.5}})), testing::IsEmpty());
}

TEST(Screening, AnotherScaleIsSkippedWithANote) {
    StudyRatings study =
        makePanel(methods::mushr(), 2, 2, {"reference"}, [](int, int, int) { return 5; });
    study.parts[0].scale = {1, 5, 1};
    EXPECT_THAT(excludedIn(screened(study)), testing::IsEmpty());
    EXPECT_THAT(screened(study).notes, testing::ElementsAre(mentions("skipped", "1 to 5")));
}

TEST(Screening, WhereNobodyWouldBeLeftEveryoneCounts) {
    const Screening screening = screened(everMoreMisses(), {.lowestReference = 95});
    EXPECT_TRUE(screening.leftNobody);
    EXPECT_EQ(excludedIn(screening).size(), 5U);
    EXPECT_EQ(screening.keptCount(), 5U);
    EXPECT_THAT(screening.notes, testing::Contains(mentions("unscreened")));
}

TEST(Screening, AnOverrulingStandsBesideTheFinding) {
    StudyRatings study = everMoreMisses();
    study.parts[0].overrulings = {{"L5", false, "cable fault"}, {"L1", true, "had a cold"}};
    const Screening screening = screened(study);
    EXPECT_THAT(excludedIn(screening), testing::ElementsAre("L1"));
    EXPECT_THAT(screening.listeners[4].reason,
                mentions("4 of 20", "Kept by the experimenter: cable fault"));
}

TEST(Screening, MeasuresAgreementWithTheOthersAndWithOneself) {
    // L1 and L2 give 10, 20, 30 and L3 the reverse.
    StudyRatings study =
        makePanel(methods::mushr(), 3, 1, {"a", "b", "c"}, [](int listener, int, int condition) {
            return listener < 2 ? 10 + 10 * condition : 30 - 10 * condition;
        });
    const ListenerScreening contrary = screened(study).listeners[2];
    EXPECT_NEAR(*contrary.agreement, -1, 1e-12);
    EXPECT_DOUBLE_EQ(*contrary.meanDeviation, 40.0 / 3);
    EXPECT_FALSE(contrary.repeatSd);

    study.parts[0].ratings.push_back(
        {.listener = "L1", .item = "i1", .condition = "a", .score = 16, .repeat = 2});
    EXPECT_DOUBLE_EQ(*screened(study).listeners[0].repeatSd, 6 / std::sqrt(2));
}

} // namespace auricle::test
