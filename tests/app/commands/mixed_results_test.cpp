#include "core/stats/distributions.h"
#include "tests/support/analysis_runs.h"

namespace auricle::test {

/// The mixed model, equivalence and the measures after eGauge, from a table to the JSON.
class MixedResults : public AnalysisRuns {
protected:
    static void expectClose(const Json& json, const TableRow& row,
                            std::initializer_list<const char*> fields, double share = 1e-4) {
        for (const char* field : fields) {
            EXPECT_NEAR(json.at(field), row[field], share * std::abs(row[field])) << field;
        }
    }

    static void expectP(double p, double expected, double share = 1e-3) {
        EXPECT_NEAR(p, expected, expected > 1e-6 ? share * expected : 1e-6);
    }

    static std::vector<TableRow> fullRows(const std::string& set, const std::string& table,
                                          const Json& part) {
        std::vector<TableRow> rows = readTable("statistics/" + set + "/expected_" + table + ".csv");
        std::erase_if(rows, [&](const TableRow& row) {
            return (row.cells.contains("model") && row.text("model") != "full") ||
                   (row.cells.contains("attribute") &&
                    asciiLower(row.text("attribute")) !=
                        asciiLower(part["attribute"].get<std::string>()));
        });
        EXPECT_FALSE(rows.empty());
        return rows;
    }

    static void expectFit(const std::string& set, const Json& part) {
        const Json& model = part.at("mixed");
        const std::vector<TableRow> variances = fullRows(set, "variances", part);
        EXPECT_EQ(model["variances"].size(), variances.size());
        for (const TableRow& row : variances) {
            EXPECT_NEAR(model["variances"].at(row.text("term")), row["variance"],
                        1e-4 * row["variance"]);
        }
        const TableRow fit = fullRows(set, "fit", part).at(0);
        expectClose(model, fit, {"n", "reml_criterion", "f", "df1"});
        // With gaps, df2 depends on how the contrasts are written, which the programs do
        // differently.
        const bool isComplete = model["n"] == model["means"].size() *
                                                  model["listeners"].get<std::size_t>() *
                                                  model["items"].get<std::size_t>();
        expectClose(model, fit, {"df2"}, isComplete ? 1e-4 : 0.01);
        expectP(isComplete ? model["p"].get<double>()
                           : fisherTail(model["f"], model["df1"], fit["df2"]),
                fit["p"]);
    }

    static void expectMeansAndPairs(const std::string& set, const Json& part) {
        for (const TableRow& row : fullRows(set, "means", part)) {
            expectClose(entry(part["mixed"]["means"], "condition", row.text("condition")), row,
                        {"mean", "se", "df", "ci_low", "ci_high"});
        }
        for (const TableRow& row : fullRows(set, "pairs", part)) {
            const Json pair = pairOf(part["mixed"]["pairs"], row.text("a"), row.text("b"));
            EXPECT_NEAR(pair["diff"], (pair["a"] == row.text("a") ? 1 : -1) * row["diff"],
                        1e-4 * std::abs(row["diff"]));
            expectClose(pair, row, {"se", "df"});
            expectP(pair["p"], row["p"]);
            expectP(pair["p_adjusted"], row["p_hochberg"]);
        }
    }

    static Json pairOf(const Json& pairs, const std::string& a, const std::string& b) {
        return *std::ranges::find_if(pairs, [&](const Json& each) {
            return (each["a"] == a && each["b"] == b) || (each["a"] == b && each["b"] == a);
        });
    }
};

TEST_F(MixedResults, EqualLmerTestWithGapsLatinSquaresAndVariancesOfZero) {
    REQUIRE_REFERENCE_DATA();
    for (const auto& [set, headline] :
         std::map<std::string, std::string>{{"mixed_balanced", "plain"},
                                            {"mixed_zero", "plain"},
                                            {"mixed_incomplete", "mixed"},
                                            {"mixed_gap", "mixed"},
                                            {"mos", "mixed"},
                                            {"p835", "mixed"}}) {
        for (const Json& part : partsOf(ratingsOf(set), {"--no-screening"})) {
            SCOPED_TRACE(set);
            expectFit(set, part);
            expectMeansAndPairs(set, part);
            EXPECT_EQ(part["headline"], headline);
        }
    }
}

TEST_F(MixedResults, LeaveOutTheHiddenReferenceAndTheAnchors) {
    REQUIRE_REFERENCE_DATA();
    const Json part =
        partsOf(referenceData() / "methods/ratings/synthetic_mushra/ratings.csv").at(0);
    EXPECT_EQ(part["mixed"]["means"].size(), part["conditions"].size() - 3);
    for (const char* name : {"reference", "anchor35", "anchor70"}) {
        EXPECT_FALSE(entry(part["conditions"], "condition", name).is_null());
        EXPECT_TRUE(entry(part["mixed"]["means"], "condition", name).is_null());
    }
}

TEST_F(MixedResults, AGapDoesNotPartEqualSystemsAndEachTestCountsItsVotes) {
    REQUIRE_REFERENCE_DATA();
    const Json part = partsOf(ratingsOf("mixed_gap")).at(0);
    EXPECT_EQ(entry(part["mixed"]["means"], "condition", "A")["letters"], "a");
    EXPECT_EQ(entry(part["mixed"]["means"], "condition", "B")["letters"], "a");
    // 16 listeners have B on 6 of the 8 items.
    EXPECT_EQ(pairOf(part["contrasts"], "A", "B")["votes"], 16 * 6 * 2);
    EXPECT_EQ(pairOf(part["contrasts"], "A", "C")["votes"], 16 * 8 * 2);
    EXPECT_EQ(part["anova"][0]["votes"], 16 * 6 * 3);
    EXPECT_EQ(part["friedman"]["votes"], 16 * 6 * 3);
    EXPECT_THAT(part["warnings"].dump(), mentions("192 of their 224 votes"));
}

TEST_F(MixedResults, EquivalenceEqualsR) {
    REQUIRE_REFERENCE_DATA();
    const Json rows =
        partsOf(ratingsOf("tost"), {"--equivalent", "5", "--no-screening"}).at(0)["equivalence"];
    for (const TableRow& row : readTable("statistics/tost/expected_tost.csv")) {
        const Json test =
            pairOf(rows, row.text("condition"),
                   "reference")[row.text("basis") == "mixed_full" ? "mixed" : "listener_means"];
        expectClose(test, row, {"diff", "se", "df"});
        EXPECT_NEAR(test["ci_low"], row["ci90_low"], 1e-4);
        EXPECT_NEAR(test["ci_high"], row["ci90_high"], 1e-4);
        expectP(test["p"], row["p_tost"]);
        EXPECT_EQ(test["equivalent"], row.text("equivalent") == "TRUE");
    }
}

TEST_F(MixedResults, TheMeasuresAfterEGaugeEqualR) {
    REQUIRE_REFERENCE_DATA();
    const Json listeners = partsOf(ratingsOf("assessors")).at(0)["screening"];
    for (const TableRow& row : readTable("statistics/assessors/expected_assessors.csv")) {
        const Json listener = entry(listeners, "listener", row.text("listener"));
        expectClose(listener, row, {"discrimination", "reliability", "agreement"}, 1e-6);
        expectP(listener["discrimination_p"], row["p"], 1e-6);
    }
}

TEST_F(MixedResults, NoMultivariateTestRestsOnOneDegreeOfFreedom) {
    REQUIRE_REFERENCE_DATA();
    const auto table = referenceData() / "../cases/panels/t16-multivariate-on-1-df.csv";
    const Json effect = entry(partsOf(table).at(0)["anova"], "effect", "condition:item");
    EXPECT_EQ(effect["multivariate_df2"], 1);
    EXPECT_EQ(effect["test"], "huynh-feldt");
    EXPECT_NEAR(effect["test_f"], 0.71, 0.005);
    EXPECT_NEAR(effect["p"], 0.54, 0.005);
}

TEST_F(MixedResults, PowerFromAPilotEqualsR) {
    REQUIRE_REFERENCE_DATA();
    for (const TableRow& row : readTable("statistics/power/expected_pilot.csv")) {
        const Json advice = jsonOf({"power", ratingsOf("power").string(), "--difference",
                                    row.text("delta"), "--listeners", row.text("n")});
        EXPECT_NEAR(advice["difference_sd"], row["sd_diff"], 1e-6);
        EXPECT_EQ(advice["listeners_these_items"], row["n"]);
        EXPECT_NEAR(advice["power_these_items"], row["power"], 1e-6);
    }
}

TEST_F(MixedResults, PowerSaysWhenMoreListenersCannotHelp) {
    std::vector<std::string> arguments{"power", "--difference", "5", "--listener-sd",
                                       "4",     "--item-sd",    "3", "--residual-sd",
                                       "6",     "--items",      "5"};
    EXPECT_THAT(runAuricle(folder, arguments).output,
                mentions("More listeners cannot", "with 5 items"));
    arguments.back() = "20";
    EXPECT_THAT(runAuricle(folder, arguments).output,
                testing::Not(mentions("More listeners cannot")));
    EXPECT_THAT(runAuricle(folder, {"power", "--share", "0.7", "--trials", "4"}).output,
                mentions("37 trials", "from 42 on", "no result is significant"));
    const Outcome lacking = runAuricle(folder, {"power", "--difference", "5"});
    EXPECT_EQ(lacking.status, 2);
    EXPECT_THAT(lacking.errors, mentions("pilot", "--listener-sd"));
}

} // namespace auricle::test
