#include "app/workflows/panel/export_ratings.h"
#include "app/workflows/panel/import_ratings.h"
#include "app/workflows/results/analyze.h"
#include "tests/app/small_study.h"
#include "tests/support/panels.h"

namespace auricle::test {

class Import : public SmallStudy {
protected:
    ImportResult importRows(const std::string& rows) const {
        return importRatings(
            {path, folder.write("t.csv", "listener,item,condition,score\n" + rows)});
    }

    /// Checks that the refusal changes nothing.
    std::string refusalOf(const std::string& rows) const {
        const std::string before = readBytes(path);
        std::string message = errorOf([&] { importRows(rows); });
        EXPECT_TRUE(readBytes(path) == before);
        return message;
    }

    std::string exported(const std::filesystem::path& study) const {
        exportRatings(study, folder / "out.csv", Overwrite::Allow);
        return readBytes(folder / "out.csv");
    }

    void expectRoundTrip() const {
        const std::string first = exported(path);
        const std::filesystem::path copy = folder / "copy.auricle";
        std::filesystem::remove(copy);
        const ImportResult result = importRatings({copy, folder / "out.csv"});
        EXPECT_GT(result.added, 0U);
        for (const std::filesystem::path& study : {path, copy}) {
            EXPECT_THAT(importRatings({study, folder / "out.csv"}),
                        testing::FieldsAre(false, 0, result.added, testing::_));
        }
        EXPECT_EQ(exported(copy), first);
    }
};

TEST_F(Import, JoinsAStudyByItsOwnNamesAndAddsNothingTwice) {
    create(methods::mushra());
    const std::string rows = "P1,Jazz,hidden_ref,100\nP1,Jazz,GOOD,70\nP1,Jazz,anchor35,20\n";
    EXPECT_EQ(importRows(rows).added, 3U);
    EXPECT_THAT(importRows(rows + "P1,pop,good,50\n"), testing::FieldsAre(false, 1, 3, testing::_));
    EXPECT_THAT(exported(path), mentions("P1,jazz,reference,100,", "P1,jazz,good,70,"));
    EXPECT_EQ(analyze({path}, {}).analysis.parts.at(0).conditions.at(1).description.summary.mean,
              60);
}

TEST_F(Import, IsAllOrNothing) {
    create(methods::mushr());
    beginSession(path, "L01");
    importRows("P1,jazz,good,70\n");
    EXPECT_THAT(refusalOf("P2,jazz,good,70\nP2,jazz,goood,70\n"), mentions("t.csv:3", "'goood'"));
    EXPECT_THAT(refusalOf("P2,jazz,good,70\nP1,jazz,good,71\n"), mentions("t.csv:3", "70", "71"));
    EXPECT_THAT(refusalOf("P2,jazz,good,70\nl01,jazz,good,71\n"),
                mentions("t.csv:3", "session of their own"));
    const auto onAnotherScale = [&] {
        importRatings({path,
                       folder.write("t.csv", "listener,item,condition,score\nP2,jazz,good,4\n"),
                       {.scale = Scale{1, 5, 0}}});
    };
    EXPECT_THAT(errorOf(onAnotherScale), mentions("1:5", "0:100", "--scale"));
}

TEST_F(Import, ARefusedTableLeavesNoNewStudy) {
    EXPECT_THAT(errorOf([&] { importRows("P1,a,x,170\n"); }), mentions("off the scale"));
    EXPECT_THAT(folder.list(), testing::ElementsAre("audio", "t.csv"));
}

TEST_F(Import, AStudyWithoutAudioGrowsAndCannotBeListenedTo) {
    EXPECT_TRUE(importRows("P1,a,x,70\n").createdStudy);
    importRows("P2,b,x,50\nP2,b,y,40\n");
    importRows("P1,a,unrelated,3\n");
    const Analysis analysis = analyze({path}, {}).analysis;
    ASSERT_EQ(analysis.parts.size(), 2U);
    EXPECT_THAT(analysis.parts[0].source.conditions, testing::ElementsAre("x", "y"));
    EXPECT_EQ(analysis.parts[1].source.scale.top, 5);
    EXPECT_THAT(errorOf([&] { prepareSession(path, "L01"); }), mentions("no audio"));
    expectRoundTrip();
}

TEST_F(Import, AnExportOfSessionsReadsBackWhole) {
    create(methods::bs1116());
    grade("=cmd|x", {{"reference", 5}, {"good", 4.3}, {"poor", 1.5}});
    grade("'김, \"철수\"", {{"reference", 4.9}, {"good", 5}, {"poor", 5}});
    expectRoundTrip();
}

TEST_F(Import, CommentsRepeatsAndRolesReadBackWhole) {
    importRatings(
        {path,
         folder.write(
             "t.csv",
             "listener,item,condition,score,repeat,comment\n"
             "P1,-a,clean,100,1,\" =1+1;\n\"\"two\"\" \"\nP1,-a,x,33.3,1,other\nP1,-a,x,40,3,\n"),
         {.roles = {"clean"}}});
    EXPECT_THAT(exported(path),
                mentions("\"' =1+1;\n\"\"two\"\" \"", ",reference,false,", "P1,'-a,x,40,,,,3,"));
    expectRoundTrip();
}

TEST_F(Import, RealWebMushraFilesReadBackWhole) {
    REQUIRE_REFERENCE_DATA();
    for (const char* name :
         {"timbre_mushra.csv", "clickthrough_bs1116.csv", "headphone_abx_paired_comparison.csv"}) {
        importRatings({path, referenceData() / "methods/webmushra/third_party" / name});
    }
    EXPECT_EQ(std::ranges::count(exported(path), '\n'), 1 + 408 + 11 + 1512);
    expectRoundTrip();
}

} // namespace auricle::test
