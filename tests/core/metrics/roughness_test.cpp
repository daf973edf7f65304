#include "core/metrics/roughness/partial_roughness.h"
#include "core/metrics/roughness/roughness_meter.h"
#include "tests/support/checks.h"
#include "tests/support/meters.h"
#include "tests/support/reference_table.h"
#include "tests/support/signals.h"

#include <numbers>

namespace auricle::test {
namespace {

const MeterSettings kRoughness{models::roughness()};

Sound roughTone(double hertz = 1000, double depth = 1, double modulationHz = 70,
                int rateHz = kRoughnessRateHz) {
    return atLevel(synthesise({hertz, 60, 0.5, 0, modulationHz, depth, rateHz}), 60);
}

double asperFor(const TableRow& row, double levelDb) {
    Sound sound = roughTone(row["carrier_hz"], row["depth"], row["fm_hz"]);
    if (const double index = row["deviation_hz"] / row["fm_hz"]; index > 0) {
        const double carrier = 2 * std::numbers::pi * row["carrier_hz"] / kRoughnessRateHz;
        const double modulator = 2 * std::numbers::pi * row["fm_hz"] / kRoughnessRateHz;
        std::ranges::generate(sound.samples(), [&, n = -1]() mutable {
            ++n;
            return static_cast<float>(std::sin(carrier * n + index * std::sin(modulator * n)));
        });
    }
    return measured(atLevel(sound, levelDb), kRoughness)["asper"];
}

} // namespace

TEST(Roughness, TheReferenceToneIsOneAsperByADerivedConstant) {
    forEachVectorTarget([] {
        EXPECT_NEAR(asperConstant(4096), 0.2240, 0.0003);
        for (const std::size_t block : {2048, 4096, 4410, 8192}) {
            EXPECT_NEAR(measured(roughTone(),
                                 {.model = models::roughness(), .roughnessBlock = block})["asper"],
                        1, 0.005);
        }
    });
}

TEST(Roughness, TheSampleRateDoesNotMatter) {
    for (const int rateHz : {25'600, 48'000, 51'200, 96'000}) {
        const Traced result = measured(roughTone(1000, 1, 70, rateHz), kRoughness);
        EXPECT_NEAR(result["asper"], 1, 0.005) << rateHz;
        EXPECT_THAT(result.contributingBark, testing::ElementsAre(8.5)) << rateHz;
    }
}

TEST(Roughness, NoiseAndSteadyTonesAreNotRough) {
    for (const double levelDb : {60, 70}) {
        const Traced result =
            measured(atLevel(noise(kRoughnessRateHz, 1, 220'500, 1), levelDb), kRoughness);
        EXPECT_LT(result["asper"], 0.05);
        EXPECT_THAT(result.contributingBark, testing::IsEmpty());
    }
    const Traced steady = measured(roughTone(1000, 0), kRoughness);
    EXPECT_LT(steady["asper"], 0.005);
    EXPECT_THAT(steady.contributingBark, testing::IsEmpty());
}

TEST(Roughness, SilentBlocksAreZero) {
    const std::vector<double> curve =
        measured(withSilence(roughTone(), 0, 0.5), kRoughness).curves.at(0);
    EXPECT_NEAR(curve.front(), 1, 0.005);
    EXPECT_EQ(curve.back(), 0);
}

TEST(Roughness, TheUpperSlopeDependsOnTheComponentsFrequency) {
    EXPECT_DOUBLE_EQ(upperSlopeDbPerBark(1000, 60), -12.23);

    // On bin 93 a tone spreads to its neighbours, which are weaker and so fall more steeply.
    Sound tone = synthesise({93.0 * kRoughnessRateHz / 4096, 60, 0.1, 0, 0, 0, kRoughnessRateHz});
    tone.amplify(Gain(Calibration{}.pascalsPerUnit()));
    BandEnvelopes envelopes(4096);
    envelopes.setBlock(tone.samples().first(4096));
    EXPECT_NEAR(10 * std::log10(envelopes.analyse(13, 25).power / envelopes.analyse(12, 25).power),
                -12.23, 0.25);
}

TEST(Roughness, ThePatternOfTheReferenceToneIsTheFactSheets) {
    REQUIRE_REFERENCE_DATA();
    const std::vector<double> expected =
        columnOf(readTable("ear/roughness/reference_pattern.csv"), "partial_asper");
    const Pattern pattern = measured(roughTone(), kRoughness).pattern;
    for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
        EXPECT_NEAR(pattern.columns[0][band] / 2, expected.at(band), 0.001) << band;
        const std::map<std::size_t, double> withShortSlopes{{15, 0.030}, {16, 0.167}, {17, 0.082}};
        EXPECT_NEAR(pattern.columns[1][band] / 2,
                    withShortSlopes.contains(band) ? withShortSlopes.at(band) : 0, 0.002)
            << band;
    }
}

TEST(Roughness, AgreesWithListeners) {
    REQUIRE_REFERENCE_DATA();
    const std::vector<TableRow> rows = readTable("ear/roughness/listeners.csv");
    EXPECT_EQ(rows.size(), 86U);
    forEachVectorTarget([&] {
        int hits = 0;
        for (const TableRow& row : rows) {
            const double value = asperFor(row, row["level_db"]) /
                                 (row.text("unit") == "asper" ? 1 : asperFor(row, 60));
            EXPECT_NEAR(value, row["sheet"], 0.003)
                << row["carrier_hz"] << " Hz at " << row["fm_hz"] << " Hz";
            hits += std::abs(value / row["listeners"] - 1) <= 0.17 ? 1 : 0;
        }
        EXPECT_GE(hits, 66);
    });
}

TEST(Roughness, TheSearchNamesTheCarriersBand) {
    for (const auto& [hertz, bark] :
         {std::pair(250, 2.5), {500, 5}, {1000, 8.5}, {2000, 13}, {4000, 17.5}, {8000, 21}}) {
        for (const double depth : {1.0, 0.5, 0.25}) {
            EXPECT_THAT(measured(roughTone(hertz, depth), kRoughness).contributingBark,
                        testing::ElementsAre(bark))
                << hertz << " Hz, depth " << depth;
        }
    }
}

TEST(Roughness, TheSearchNamesBothOfTwoModulatedTonesButNotASteadyOne) {
    EXPECT_THAT(measured(mixed(roughTone(1000), roughTone(4000)), kRoughness).contributingBark,
                testing::ElementsAre(8.5, 17.5));
    EXPECT_THAT(
        measured(mixed(roughTone(500, 0.5, 50), roughTone(2000, 0.5)), kRoughness).contributingBark,
        testing::UnorderedElementsAre(5, 13));
    EXPECT_THAT(measured(mixed(roughTone(1000, 0), roughTone(4000)), kRoughness).contributingBark,
                testing::ElementsAre(17.5));
}

} // namespace auricle::test
