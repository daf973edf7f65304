#include "core/stimuli/widening.h"
#include "tests/support/checks.h"
#include "tests/support/meters.h"
#include "tests/support/signals.h"
#include "tests/support/spectra.h"

#include <numbers>

namespace auricle::test {
namespace {

Sound clickOnTheLeft() {
    Sound click(48'000, 2, 9600);
    click.at(4800, 0) = 1;
    return click;
}

} // namespace

TEST(Widening, PredictsTheDifferencesBetweenTheEars) {
    const std::array<std::pair<double, double>, 4> expected{
        {{1.322, 13.62}, {1.601, 39.05}, {3.173, 80.79}, {5.740, 148.06}}};
    const auto predicted = predictEarDifferences({.byTable = true});
    for (std::size_t row = 0; row < expected.size(); ++row) {
        EXPECT_NEAR(predicted[row].levelDifferenceDb, expected[row].first, 0.0005);
        EXPECT_NEAR(predicted[row].phaseDifferenceDegrees, expected[row].second, 0.005);
    }
    EXPECT_NEAR(predictEarDifferences({.k = 0})[2].levelDifferenceDb, 0.915, 0.0005);
    EXPECT_NEAR(predictEarDifferences({.k = 0})[2].phaseDifferenceDegrees, 16.20, 0.005);
}

TEST(Widening, TheFourOutputsAreThePapers) {
    EXPECT_EQ(widen(clickOnTheLeft(), {}, "").at(4800, 1), -0.7F);
    // 5 m against 3 m, and 5 ms more.
    constexpr FrameIndex kDelayed = 4800 + 520;
    const Sound wide = widen(clickOnTheLeft(), {WideningMode::Combined}, "");
    Sound expected(48'000, 4, 9600 + 520);
    expected.at(kDelayed, 0) = expected.at(4800, 2) = 1;
    EXPECT_EQ(widen(clickOnTheLeft(), {WideningMode::Precedence}, ""), expected);
    expected.at(kDelayed, 1) = -0.7F;
    EXPECT_EQ(wide, expected);
    EXPECT_THAT(errorOf([] { widen(sine(48'000, 100, 440), {}, "m.wav"); }),
                mentions("m.wav", "stereo"));
}

TEST(Widening, TheTableSetsShareAndPhaseByFrequency) {
    const Sound wide = widen(clickOnTheLeft(), {.byTable = true}, "");
    for (const auto& [hertz, k, degrees] : std::vector<std::array<double, 3>>{
             {140, 0.5, 180}, {310, 0.6, 180}, {500, 0.7, 180}, {1100, 0.8, 170}}) {
        EXPECT_LT(std::abs(responseAt(wide, 1, hertz) / responseAt(wide, 0, hertz) -
                           std::polar(k, degrees * std::numbers::pi / 180)),
                  0.005)
            << hertz;
    }
}

TEST(Widening, TheCrossoverKeepsBassFromTheSidesAndTrebleFromTheCrossFeed) {
    const Sound wide =
        widen(clickOnTheLeft(), {.mode = WideningMode::Combined, .crossoverHz = 1000}, "");
    for (const double hertz : {100, 1000, 8000}) {
        const double low = 1 / (1 + std::pow(hertz / 1000, 4));
        EXPECT_NEAR(std::abs(responseAt(wide, 0, hertz)), 1, 1e-4);
        EXPECT_NEAR(std::abs(responseAt(wide, 1, hertz)), 0.7 * low, 1e-3);
        EXPECT_NEAR(std::abs(responseAt(wide, 2, hertz)), 1 - low, 1e-3);
    }
}

} // namespace auricle::test
