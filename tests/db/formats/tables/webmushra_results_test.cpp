#include "core/stats/panel.h"
#include "db/formats/tables/csv.h"
#include "tests/db/formats/tables/table_rig.h"

namespace auricle::test {

TEST(WebMushraResults, RealFilesGiveTheirKnownCounts) {
    REQUIRE_REFERENCE_DATA();
    const std::filesystem::path folder = referenceData() / "methods/webmushra/third_party";
    const std::string expected = readBytes(folder / "expected_results.csv");
    CsvReader reader(expected, ',');
    CsvRecord row;
    reader.next(row);
    int files = 0;
    for (; reader.next(row); ++files) {
        const PartRatings part = readRatingTable(folder / row.cell(0), {}).parts.at(0);
        EXPECT_EQ(std::to_string(part.ratings.size()), row.cell(1)) << row.cell(0);
        EXPECT_EQ(std::to_string(Panel(part).listeners().size()), row.cell(2)) << row.cell(0);
    }
    EXPECT_EQ(files, 4);
}

TEST(WebMushraResults, WithoutAnIdAListenerEndsWhereAStimulusComesRound) {
    EXPECT_EQ(
        ratingsFrom(
            "session_test_id,age,trial_id,rating_stimulus,rating_score,rating_time,rating_comment\n"
            "t,30,a,x,20,9,\nt,30,b,x,30,8,\nt,30,b,x,40,7,\nt,31,a,x,50,6,\n"),
        "L01/a/x=20 L01/b/x=30 L02/b/x=40 L03/a/x=50 ");
}

TEST(WebMushraResults, APageIdUsedTwiceIsARepeatButACopiedRowIsNot) {
    const std::string start = "session_test_id,session_uuid,trial_id,rating_stimulus,rating_score,"
                              "rating_time,rating_comment\nt,u,a,x,20,9,\n";
    EXPECT_EQ(ratingsFrom(start + "t,u,a,x,30,8,\n"), "u/a/x=20 u/a/x#2=30 ");
    EXPECT_THAT(tableError(start + "t,u,a,x,20,9,\n"), mentions("t.csv:3", "line 2"));
}

TEST(WebMushraResults, AStaleHeaderIsRefused) {
    const std::string start = "session_test_id,age,trial_id,rating_stimulus,rating_score,rating_"
                              "time,rating_comment\nt,30,a,1,20,9,\n";
    EXPECT_THAT(tableError(start + "t,30,f,a,1,20,9,\n"), mentions("t.csv:3", "questionnaire"));
    EXPECT_THAT(tableError(start + "t,a,1,20,90,\n"), mentions("t.csv:3", "questionnaire"));
}

TEST(WebMushraResults, ReadsBs1116AndAbx) {
    EXPECT_EQ(
        ratingsFrom(
            "session_test_id,name,trial_id,rating_reference,rating_non_reference,rating_reference_"
            "score,"
            "rating_non_reference_score,rating_time,choice_comment\nt,P,a,reference,x,5,3.25,9,\n"),
        "P/a/x=-1.75 ");
    const std::string_view abx =
        "session_test_id,trial_id,choice_reference,choice_non_reference,choice_answer,choice_time,"
        "choice_comment\n"
        "t,a,reference,x,correct,9,t,b,reference,x,incorrect,8,\nt,c,reference,x,undecided,7,\n";
    EXPECT_EQ(ratingsFrom(abx), "L01/a/x=1 L01/b/x=0 ");
    EXPECT_THAT(tableFrom(abx).warnings, testing::Contains(mentions("1 trial without a decision")));
}

} // namespace auricle::test
