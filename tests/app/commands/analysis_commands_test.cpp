#include "db/formats/tables/exported_table.h"
#include "tests/app/small_study.h"
#include "tests/support/panels.h"
#include "tests/support/process.h"

#include <nlohmann/json.hpp>

namespace auricle::test {

class AnalysisCommands : public SmallStudy {
protected:
    Outcome run(std::vector<std::string> arguments) const {
        return runAuricle(folder, std::move(arguments));
    }

    void writeAwkwardTable() const {
        StudyRatings study =
            noisyPanel(4, 2, {"reference", "<script>&\"x\"", "갤럭시 버즈", "%1 %2"});
        study.parts[0].ratings[0].comment = "<img src=x onerror=y>";
        folder.write("t.csv", formatRatingTable(study));
    }
};

TEST_F(AnalysisCommands, AnOverrulingIsStoredReportedAndUndone) {
    create(methods::mushr());
    grade("L01", {{"reference", 100}, {"good", 80}, {"poor", 20}});
    grade("L02", {{"reference", 50}, {"good", 100}, {"poor", 20}});
    const auto meanOfGood = [&] {
        return nlohmann::json::parse(
            run({"analyze", "s.auricle", "--json"}).output)["parts"][0]["conditions"][1]["mean"];
    };
    EXPECT_EQ(meanOfGood(), 80);
    EXPECT_EQ(run({"overrule", "s.auricle", "--listener", "L02", "--keep"}).status, 2);
    EXPECT_EQ(run({"overrule", "s.auricle", "--listener", "L09", "--undo"}).status, 1);
    ASSERT_EQ(
        run({"overrule", "s.auricle", "--listener", "l02", "--keep", "--reason", "faulty cable"})
            .status,
        0);
    EXPECT_EQ(meanOfGood(), 90);

    ASSERT_EQ(run({"report", "s.auricle", "--out", "r.pdf"}).status, 0);
    EXPECT_THAT(pdfText(folder / "r.pdf"),
                mentions("MUSHR", "delay of 100 samples", "Set-up", "2 of 2 items", "faulty cable",
                         "Departures", "Appendix", "Auricle 0."));

    ASSERT_EQ(run({"overrule", "s.auricle", "--listener", "L02", "--undo"}).status, 0);
    EXPECT_EQ(meanOfGood(), 80);
    EXPECT_THAT(run({"export", "s.auricle", "--out", "r.csv"}).output, mentions("12 ratings"))
        << "no grade is deleted";
}

TEST_F(AnalysisCommands, NamesAndCommentsStayTextInEveryFormat) {
    writeAwkwardTable();
    ASSERT_EQ(run({"report", "t.csv", "--out", "r.html"}).status, 0);
    const std::string html = readBytes(folder / "r.html");
    EXPECT_THAT(html, mentions("&lt;script&gt;&amp;&quot;x&quot;</td>", "&lt;img src=x",
                               ">갤럭시 버즈</text>", ">%1 %2</text>"));
    for (const char* markup : {"<script", "<img", "<link", "href=", "url("}) {
        EXPECT_EQ(html.find(markup), std::string::npos) << markup;
    }
    ASSERT_EQ(run({"plot", "t.csv", "--out", "f.pdf"}).status, 0);
    EXPECT_THAT(pdfText(folder / "f.pdf"), mentions("<script>&\"x\"", "갤럭시", "Excellent"));
}

TEST_F(AnalysisCommands, PlotWritesEachFormatAndRefusesOthers) {
    writeAwkwardTable();
    for (const auto& [name, start] :
         {std::pair("f.SVG", "<?xml"), {"f.pdf", "%PDF"}, {"f.png", "\x89PNG"}}) {
        EXPECT_EQ(run({"plot", "t.csv", "--kind", "box", "--out", name}).status, 0);
        EXPECT_TRUE(readBytes(folder / name).starts_with(start)) << name;
    }
    EXPECT_THAT(run({"plot", "t.csv", "--out", "f.png"}),
                testing::FieldsAre(1, "", mentions("--force")));
    EXPECT_THAT(run({"plot", "t.csv", "--out", "f.jpg"}),
                testing::FieldsAre(2, "", mentions(".svg|.pdf|.png")));
    EXPECT_THAT(run({"plot", "t.csv", "--out", "g.png", "--kind", "pie"}),
                testing::FieldsAre(2, "", mentions("contrasts")));
}

TEST_F(AnalysisCommands, AStudyWithoutGradesHasAReportButNoFigure) {
    create(methods::mushra());
    EXPECT_EQ(run({"report", "s.auricle", "--out", "r.html"}).status, 0);
    EXPECT_THAT(run({"plot", "s.auricle", "--out", "f.svg"}),
                testing::FieldsAre(1, "", mentions("no trial")));
    EXPECT_THAT(folder.list(), testing::ElementsAre("audio", "r.html", "s.auricle"));
}

TEST_F(AnalysisCommands, TheIntervalFollowsItsFlags) {
    folder.write("t.csv",
                 "listener,item,condition,score\nA,1,x,10\nA,2,x,30\nB,1,x,50\nB,2,x,70\n");
    const auto condition = nlohmann::json::parse(
        run({"analyze", "t.csv", "--json", "--confidence", "99", "--per-listener"})
            .output)["parts"][0]["conditions"][0];
    // The listeners' means 20 and 60 have the standard error 20, and t(0.995; 1) = 63.65674.
    EXPECT_EQ(condition["n"], 2);
    EXPECT_NEAR(condition["ci_high"], 40 + 63.65674 * 20, 1e-3);
}

} // namespace auricle::test
