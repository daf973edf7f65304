#include "core/stats/equivalence.h"
#include "core/stats/power.h"
#include "tests/support/checks.h"
#include "tests/support/reference_table.h"

namespace auricle::test {

TEST(Power, OfThePairedTestEqualsPwr) {
    REQUIRE_REFERENCE_DATA();
    for (const TableRow& row : readTable("statistics/power/expected_paired_t.csv")) {
        const PowerGoal goal{row["dz"], row["target"]};
        const std::size_t listeners = listenersForPairedTest(goal, 1).value_or(0);
        EXPECT_EQ(listeners, row["n"]);
        EXPECT_NEAR(pairedPower(goal, 1, listeners), row["power"], 1e-6);
    }
}

TEST(Power, WithRandomItemsEqualsR) {
    REQUIRE_REFERENCE_DATA();
    for (const TableRow& row : readTable("statistics/power/expected_crossed.csv")) {
        EXPECT_NEAR(crossedPower({5}, {4, 3, 6}, {row["listeners"], row["items"]}), row["power"],
                    1e-6);
    }
    EXPECT_EQ(listenersForModel({5}, {4, 3, 6}, {.items = 5}), std::nullopt);
}

TEST(Power, OfAbxEqualsR) {
    REQUIRE_REFERENCE_DATA();
    for (const TableRow& row : readTable("statistics/power/expected_abx_power.csv")) {
        const BinomialTest test =
            binomialTest({row["pc"] - 0.5}, static_cast<std::size_t>(row["n"]));
        EXPECT_EQ(test.critical, row["critical"]);
        EXPECT_NEAR(test.power, row["power"], 1e-6);
    }
    for (const TableRow& row : readTable("statistics/power/expected_abx_size.csv")) {
        const TrialsNeeded needed =
            trialsForBinomialTest({row["pc"] - 0.5, row["target"]}).value_or(TrialsNeeded());
        EXPECT_EQ(needed.first.trials, row["n_first"]);
        EXPECT_EQ(needed.stable.trials, row["n_stable"]);
    }
}

TEST(Sensitivity, InAbxEqualsR) {
    REQUIRE_REFERENCE_DATA();
    for (const TableRow& row : readTable("statistics/dprime/expected_dprime.csv")) {
        EXPECT_NEAR(abxSensitivity(row["pc"]).value_or(0), row["abx_independent"], 1e-6);
    }
    EXPECT_EQ(abxSensitivity(0.4), 0);
    EXPECT_EQ(abxSensitivity(1), std::nullopt);
}

} // namespace auricle::test
