#include "tests/app/small_study.h"
#include "tests/support/panels.h"
#include "tests/support/process.h"

#include <nlohmann/json.hpp>

namespace auricle::test {

class Commands : public SmallStudy {
protected:
    Outcome run(std::vector<std::string> arguments) const {
        return runAuricle(folder, std::move(arguments));
    }
};

TEST_F(Commands, NewPrintsWhatItUnderstood) {
    const Outcome outcome = run({"new", "s.auricle", "--from", "audio", "--method", "bs1116"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.output, mentions("a folder per item", "BS.1116: 2 items, 4 trials",
                                         "audio/pop/good.wav", "delay of 100 samples"));
    EXPECT_EQ(outcome.errors, "");
}

TEST_F(Commands, AnalyzeGivesMeansAndIntervals) {
    create(methods::mushr());
    grade("L01", {{"reference", 100}, {"good", 80}, {"poor", 20}});
    grade("L02", {{"reference", 100}, {"good", 60}, {"poor", 20}});
    const auto part =
        nlohmann::json::parse(run({"analyze", "s.auricle", "--json"}).output)["parts"][0];
    EXPECT_EQ(part["method"], "mushr");
    const auto& good = part["conditions"][1];
    EXPECT_EQ(good["condition"], "good");
    EXPECT_EQ(good["n"], 4);
    EXPECT_EQ(good["mean"], 70);
    // t(0.975; 3) = 3.182446, and the standard error of 80, 80, 60, 60 is sqrt(100 / 3).
    EXPECT_NEAR(good["ci_low"], 70 - 3.182446 * std::sqrt(100.0 / 3), 1e-5);
    EXPECT_THAT(run({"analyze", "s.auricle"}).output, mentions("70.0", "51.6 to 88.4"));
}

TEST_F(Commands, AnalyzeWithoutGradesGivesNullAndItsCause) {
    create(methods::mushr());
    const auto part =
        nlohmann::json::parse(run({"analyze", "s.auricle", "--json"}).output)["parts"][0];
    EXPECT_TRUE(part["conditions"][0]["mean"].is_null());
    EXPECT_FALSE(part["warnings"].empty());
}

TEST_F(Commands, ExportGivesDifferenceGradesForBs1116) {
    create(methods::bs1116());
    grade("L01", {{"reference", 5}, {"good", 4.3}, {"poor", 1.5}});
    EXPECT_THAT(run({"export", "s.auricle", "--out", "r.csv"}).output, mentions("4 ratings"));
    EXPECT_THAT(readBytes(folder / "r.csv"),
                mentions("L01,jazz,good,-0.7,5,4.3,", "L01,pop,poor,-3.5,5,1.5,"));
}

TEST_F(Commands, ExportReplacesATableOnlyWithForceAndAStudyNever) {
    create(methods::mushr());
    folder.write("r.csv", "mine");
    EXPECT_EQ(run({"export", "s.auricle", "--out", "r.csv"}).status, 1);
    EXPECT_EQ(readBytes(folder / "r.csv"), "mine");
    EXPECT_EQ(run({"export", "s.auricle", "--out", "r.csv", "--force"}).status, 0);
    EXPECT_EQ(run({"export", "s.auricle", "--out", "s.auricle", "--force"}).status, 1);
    EXPECT_EQ(loadOverview(path).study.title, "s");
}

TEST_F(Commands, WrongUsageExitsWithTwo) {
    for (const std::vector<std::string>& arguments : std::vector<std::vector<std::string>>{
             {"new", "s.auricle"},
             {"listen", "s.auricle"},
             {"devices", "--loud"},
             {"new", "s.auricle", "--from", "audio", "--method", "other"}}) {
        const Outcome outcome = run(arguments);
        EXPECT_EQ(outcome.status, 2) << arguments.back();
        EXPECT_EQ(outcome.output, "");
    }
    EXPECT_THAT(run({"analyse", "s.auricle"}), testing::FieldsAre(2, "", mentions("'analyze'")));
}

TEST_F(Commands, FailureExitsWithOneAndSaysWhy) {
    EXPECT_THAT(run({"analyze", "s.auricle"}), testing::FieldsAre(1, "", mentions("s.auricle")));
    EXPECT_THAT(run({"listen", "s.auricle", "--listener", "a"}),
                testing::FieldsAre(1, "", mentions("no such study")));
    create(methods::mushr());
    EXPECT_THAT(run({"listen", "s.auricle", "--listener", "a"}),
                testing::FieldsAre(1, "", mentions("no display")));
    EXPECT_THAT(run({"listen", "s.auricle", "--listener", " "}),
                testing::FieldsAre(1, "", mentions("empty")));
}

TEST_F(Commands, DevicesSaysQuietlyThatThereAreNone) {
    EXPECT_THAT(run({"devices"}), testing::FieldsAre(0, mentions("No sound device"), ""));
    EXPECT_EQ(run({"devices", "--json"}).output, "[]\n");
}

} // namespace auricle::test
