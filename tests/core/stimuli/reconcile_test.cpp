#include "core/dsp/resample.h"
#include "core/stimuli/reconcile.h"
#include "core/text.h"
#include "tests/support/checks.h"
#include "tests/support/signals.h"

namespace auricle::test {

class Reconcile : public testing::Test {
protected:
    std::vector<Stimulus> with(Sound version, bool align = true) const {
        std::vector<Stimulus> versions{{"reference", "ref.wav", reference},
                                       {"codec", "codec.wav", std::move(version)}};
        reconcile(versions, {.align = align});
        return versions;
    }

    static auto step(const std::string& kind, double amount) {
        return testing::FieldsAre(findChoice(kStepKinds, kind), amount, testing::_);
    }

    const Sound reference = noise(16'000, 2, 16'000, 1);
};

TEST_F(Reconcile, LeavesMatchingVersionsUntouched) {
    for (const Stimulus& version : with(reference)) {
        EXPECT_EQ(version.sound, reference);
        EXPECT_THAT(version.steps, testing::IsEmpty());
    }
}

TEST_F(Reconcile, RemovesADelayExactly) {
    const auto versions = with(delayed(reference, 1105));
    EXPECT_EQ(versions[0].sound, reference);
    EXPECT_EQ(versions[1].sound, reference);
    EXPECT_THAT(versions[1].steps, testing::ElementsAre(step("align", 1105)));
}

TEST_F(Reconcile, CutsEveryVersionRatherThanPadOne) {
    const auto versions = with(reference.slice({100, 15'800}));
    EXPECT_EQ(versions[0].sound, reference.slice({100, 15'800}));
    EXPECT_EQ(versions[1].sound, versions[0].sound);
    EXPECT_THAT(versions[0].steps, testing::ElementsAre(step("cut", 100), step("cut", 200)));
    EXPECT_THAT(versions[1].steps, testing::ElementsAre(step("align", -100)));
}

TEST_F(Reconcile, KeepsTheDelayIfAskedTo) {
    const auto versions = with(delayed(reference, 50), false);
    EXPECT_EQ(versions[1].sound, delayed(reference, 50).slice({0, 16'000}));
    EXPECT_THAT(versions[1].steps, testing::ElementsAre(step("cut", 50)));
}

TEST_F(Reconcile, BringsAVersionToTheRateOfTheReference) {
    const auto versions = with(resample(reference, 44'100));
    EXPECT_EQ(versions[0].sound, reference);
    EXPECT_EQ(versions[1].sound.frames(), 16'000);
    EXPECT_THAT(versions[1].steps, testing::ElementsAre(step("resample", 16'000)));
}

TEST_F(Reconcile, WarnsOfAnUnrelatedOrShortVersion) {
    EXPECT_THAT(with(noise(16'000, 2, 16'000, 2))[1].steps.at(0).fact,
                mentions("does not resemble"));
    EXPECT_THAT(with(reference.slice({0, 12'000}))[1].steps.at(0).fact,
                mentions("covers only 0.75 s"));
}

TEST_F(Reconcile, WarnsOfChannelsInAnotherOrder) {
    Sound doubledLeft = reference;
    doubledLeft.setChannel(1, reference.channel(0));
    EXPECT_THAT(with(doubledLeft)[1].steps.at(0).fact, mentions("channel 2", "order"));
}

TEST_F(Reconcile, RefusesAVersionThatLacksMostOfTheItem) {
    EXPECT_THAT(errorOf([&] { with(reference.slice({0, 4000})); }),
                mentions("codec.wav", "0.25 s"));
}

} // namespace auricle::test
