#include "tests/support/analysis_runs.h"

#include <fmt/format.h>

namespace auricle::test {

using testing::ElementsAre;

/// MOS, P.835 and preference, from a table to the JSON.
class OpinionResults : public AnalysisRuns {
protected:
    static constexpr double kTolerance = 1e-6;

    static double half(const Json& json, const std::string& stem) {
        return (json.at(stem + "_high").get<double>() - json.at(stem + "_low").get<double>()) / 2;
    }

    static void expectMos(const Json& pooled, const Json& byListener, const TableRow& expected) {
        const std::string& name = expected.text("condition");
        const Json condition = entry(pooled["conditions"], "condition", name);
        const Json votes = entry(pooled["votes"], "condition", name);
        const Json ofListeners = entry(byListener["conditions"], "condition", name);
        for (const auto& [heading, value] :
             std::map<std::string, double>{{"n", condition["n"]},
                                           {"mos", condition["mean"]},
                                           {"sd", condition["sd"]},
                                           {"half_pooled", half(condition, "ci")},
                                           {"mos_by_listener", ofListeners["mean"]},
                                           {"half_by_listener", half(ofListeners, "ci")},
                                           {"half_crowdmos", half(votes, "crowdmos")},
                                           {"half_clustered", half(votes, "clustered")}}) {
            EXPECT_NEAR(value, expected[heading], kTolerance) << name << ' ' << heading;
        }
    }
};

TEST_F(OpinionResults, MosEqualsR) {
    REQUIRE_REFERENCE_DATA();
    const auto table = referenceData() / "statistics/mos/ratings.csv";
    const Json pooled = partsOf(table).at(0);
    const Json byListener = partsOf(table, {"--per-listener"}).at(0);
    EXPECT_EQ(pooled["method"], "acr");
    for (const TableRow& row : readTable("statistics/mos/expected_mos.csv")) {
        expectMos(pooled, byListener, row);
    }
}

TEST_F(OpinionResults, EachAttributeOfP835EqualsR) {
    REQUIRE_REFERENCE_DATA();
    const auto table = referenceData() / "statistics/p835/ratings.csv";
    const Json pooled = partsOf(table);
    const Json byListener = partsOf(table, {"--per-listener"});
    ASSERT_EQ(pooled.size(), 3);
    EXPECT_EQ(pooled[2]["method"], "p835");
    EXPECT_EQ(pooled[2]["attribute"], "OVRL");
    for (const TableRow& row : readTable("statistics/p835/expected_mos.csv")) {
        expectMos(entry(pooled, "attribute", row.text("attribute")),
                  entry(byListener, "attribute", row.text("attribute")), row);
    }
}

TEST_F(OpinionResults, BradleyTerryEqualsR) {
    REQUIRE_REFERENCE_DATA();
    const Json part = partsOf(referenceData() / "statistics/bradley_terry/ratings.csv",
                              {"--method", "preference"})
                          .at(0);
    EXPECT_EQ(part["method"], "preference");
    for (const TableRow& row : readTable("statistics/bradley_terry/expected_scale.csv")) {
        if (row.text("model") == "bradley_terry") {
            const Json value = entry(part["scale_values"], "condition", row.text("condition"));
            EXPECT_NEAR(value.at("mean"), row["centred"], kTolerance);
            EXPECT_NEAR(value.at("se"), row["se_centred"], kTolerance);
        }
    }
    for (const TableRow& row : readTable("statistics/bradley_terry/expected_pairs.csv")) {
        const auto pair = std::ranges::find_if(part["scale_pairs"], [&](const Json& each) {
            return each["a"] == row.text("a") && each["b"] == row.text("b");
        });
        ASSERT_NE(pair, part["scale_pairs"].end());
        for (const char* field : {"diff", "se", "p"}) {
            EXPECT_NEAR(pair->at(field), row[field], kTolerance) << field;
        }
    }
}

TEST_F(OpinionResults, AChainOfPairsGivesTheLogOddsOfEachLink) {
    std::string table = "listener,condition,versus,score\n";
    for (int listener = 0; listener < 4; ++listener) {
        table += fmt::format("L{0},a,b,{1}\nL{0},c,b,{2}\n", listener, listener < 3 ? 1 : 0,
                             listener == 0 ? 0.5 : 0);
    }
    const Json values = partsOf(folder.write("chain.csv", table)).at(0)["scale_values"];
    const auto valueOf = [&](const char* name) {
        return entry(values, "condition", name).at("mean").get<double>();
    };
    EXPECT_NEAR(valueOf("a") - valueOf("b"), std::log(3.0), kTolerance);
    EXPECT_NEAR(valueOf("b") - valueOf("c"), std::log(7.0), kTolerance);
}

TEST_F(OpinionResults, AnUnbeatenConditionLeavesNoScaleAndSaysWhy) {
    const Json part =
        partsOf(folder.write(
                    "t.csv",
                    "listener,condition,versus,score\nL1,a,b,1\nL2,a,b,1\nL1,b,c,1\nL2,b,c,0\n"))
            .at(0);
    EXPECT_THAT(part["scale_values"], testing::IsEmpty());
    EXPECT_THAT(part["warnings"].dump(), mentions("no scale values", "b and c never won"));
}

TEST_F(OpinionResults, VotesAreCountedByCategory) {
    const Json part =
        partsOf(folder.write("t.csv",
                             "listener,item,tts,human\nL1,x,2,5\nL1,y,2,4\nL2,x,3,5\nL2,y,1,5\n"))
            .at(0);
    EXPECT_EQ(part["method"], "acr");
    EXPECT_THAT(entry(part["votes"], "condition", "tts")["counts"], ElementsAre(1, 2, 1, 0, 0));
    EXPECT_THAT(entry(part["votes"], "condition", "human")["counts"], ElementsAre(0, 0, 0, 1, 3));
}

TEST_F(OpinionResults, WebMushrasLikertFilesAreReadWithNumbersOrWords) {
    const std::string head = "session_test_id,name,trial_id,";
    const Json single =
        partsOf(folder.write("lss.csv", head + "stimuli_rating1,stimuli_rating2,stimuli,rating_"
                                               "time\nt,P1,p, 5 , 1 ,a,80\nt,P1,p, 3 , 2 ,b,90\n"));
    EXPECT_EQ(single.at(0)["method"], "acr");
    EXPECT_EQ(entry(single.at(0)["conditions"], "condition", "b")["mean"], 3);
    EXPECT_EQ(entry(single.at(1)["conditions"], "condition", "b")["mean"], 2);

    const auto words =
        folder.write("lms.csv", head + "stimuli_rating,stimuli,rating_time\nt,P1,p,\" not at all "
                                       "\",a,80\nt,P1,p,\" much \",b,80\n");
    EXPECT_THAT(runAuricle(folder, {"analyze", words}).errors, mentions("lms.csv:2", "--labels"));
    const Json multi = partsOf(words, {"--labels", "Much,A bit,Not at all"}).at(0);
    EXPECT_EQ(multi["method"], "multi");
    EXPECT_EQ(entry(multi["conditions"], "condition", "a")["mean"], 1);
    EXPECT_EQ(entry(multi["conditions"], "condition", "b")["mean"], 3);
}

} // namespace auricle::test
