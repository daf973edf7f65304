#include "tests/support/checks.h"
#include "tests/support/meters.h"
#include "tests/support/signals.h"

namespace auricle::test {

TEST(TimeRange, EveryModelMeasuresItAsAFileOfItsOwn) {
    const Sound inner = synthesise({1000, 60, 1.5, 0.01, 70, 1, 44'100});
    const Sound loud = withSilence(synthesise({.levelDb = 90, .rateHz = 44'100}), 0, 3);
    const Sound whole = mixed(withSilence(inner, 2, 0.5), loud);
    auto all = loudnessModels();
    all.emplace_back("roughness", models::roughness());
    for (const auto& [key, model] : all) {
        const Traced ranged = measured(whole, {.model = model, .rangeSeconds = Interval{2, 3.5}});
        const Traced alone = measured(inner, {model});
        ASSERT_EQ(ranged.values.size(), alone.values.size()) << key;
        for (const auto& [name, value] : alone.values) {
            EXPECT_NEAR(ranged[name], value, 1e-3) << key << ", " << name;
        }
        EXPECT_EQ(ranged.start, Seconds(2));
        EXPECT_EQ(ranged.warnings.size(), alone.warnings.size()) << key;
    }
}

TEST(TimeRange, OneThatDoesNotFitTheSoundIsNamed) {
    const auto within = [](Interval seconds) {
        return measured(synthesise({}), {.rangeSeconds = seconds});
    };
    EXPECT_THAT(within({0, 1}).warnings, testing::IsEmpty());
    EXPECT_THAT(within({0, 2}).warnings, testing::ElementsAre(mentions("ends at 1.000 s")));
    EXPECT_THAT(within({0.5, 1}).warnings, testing::ElementsAre(mentions("begins within a sound")));
    EXPECT_THAT(errorOf([&] { within({1, 2}); }), mentions("sound: ", "from 1 s on"));
    EXPECT_THAT(errorOf([&] { within({0.5, 0.2}); }), mentions("empty"));
}

} // namespace auricle::test
