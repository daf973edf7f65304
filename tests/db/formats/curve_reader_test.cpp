#include "core/earphones/inverse_filter.h"
#include "db/formats/curve_reader.h"
#include "tests/support/checks.h"
#include "tests/support/reference_table.h"
#include "tests/support/spectra.h"

namespace auricle::test {
namespace {

LevelCurve curveFrom(std::string_view text) {
    return parseCurve(text, "c.txt").ears.at(0);
}

std::string curveError(std::string_view text) {
    return errorOf([&] { curveFrom(text); });
}

} // namespace

TEST(CurveReader, ReadsEveryRealFileAsExpected) {
    REQUIRE_REFERENCE_DATA();
    const std::vector<TableRow> rows = readTable(earphoneData("responses/expected.csv"));
    EXPECT_EQ(rows.size(), 40U);
    for (const TableRow& row : rows) {
        const std::filesystem::path path = earphoneData("responses/" + row.text("file"));
        SCOPED_TRACE(path);
        if (row.text("outcome") == "refuse") {
            EXPECT_THAT(errorOf([&] { readCurveFile(path); }),
                        mentions(path.string(), "no response curve"));
            continue;
        }
        const CurveFile file = readCurveFile(path);
        const LevelCurve& curve = file.ears.at(0);
        EXPECT_EQ(file.rows, row["rows"]);
        EXPECT_EQ(curve.front().x, row["first_hz"]);
        EXPECT_EQ(curve.back().x, row["last_hz"]);
        for (const int hertz : {100, 1000, 3000, 10'000}) {
            EXPECT_NEAR(levelAt(curve, hertz), row[fmt::format("db_at_{}", hertz)], 0.0051);
        }
    }
}

TEST(CurveReader, CommasAreReadRightlyOrRefused) {
    for (const char* text : {"20,5;-4,7\n1000;3", "20,5 -4,7\n1000 3", "\"20,5\",\"-4,7\"\n1000,3",
                             "f,dB\n1000, 3\n20.5, −4.7"}) {
        EXPECT_EQ(curveFrom(text), (LevelCurve{{20.5, -4.7}, {1000, 3}})) << text;
    }
    EXPECT_EQ(curveFrom("500 2.0\n1,000 3.0"), (LevelCurve{{500, 2}, {1000, 3}}));
    EXPECT_EQ(curveFrom("200 1\n500 2\n1,000 3"), (LevelCurve{{200, 1}, {500, 2}, {1000, 3}}));
    EXPECT_THAT(curveError("500 2.0\n1,00 3.0"), mentions("c.txt:2", "thousands"));
    EXPECT_THAT(curveError("500,2\n1,000,3"), mentions("c.txt:2"));
    EXPECT_THAT(curveError("20,5,-4,7\n1000,0,3,0"), mentions("c.txt:1", "semicolons"));
}

TEST(CurveReader, RowsWithThousandsSeparatorsAreNeverDropped) {
    for (const std::string row : {"\"1,076.35\";3", "1.076,35;3", "1 076,35;3", "1'076.35;3"}) {
        const LevelCurve whole{{200, 1}, {500, 2}, {1076.35, 3}};
        EXPECT_EQ(curveFrom("200;1\n500;2\n" + row), whole) << row;
        EXPECT_EQ(curveFrom(row + "\n500;2\n200;1"), whole) << row;
    }
}

TEST(CurveReader, NamesTheLineAndTheField) {
    EXPECT_THAT(curveError("100,0\n90,1\n200,2"), mentions("c.txt:2", "90 Hz"));
    EXPECT_THAT(curveError("100,0,1\n165.56,”text”,104.39\n200,2,1"),
                mentions("c.txt:2", "field 2", "”text”"));
    EXPECT_THAT(curveError("100,0\nl50,1\n200,2"), mentions("c.txt:2"));
    EXPECT_THAT(curveError("0.1,0\n20,1"), mentions("hertz"));
}

TEST(CurveReader, AFaultyFirstRowIsNotDroppedInSilence) {
    EXPECT_THAT(parseCurve("hz,db\n20,n/a\n100,3\n1000,0\n", "c.txt").warnings,
                testing::ElementsAre(mentions("c.txt:2", "taken for a heading")));
    EXPECT_THAT(parseCurve("20,seatings\nhz,db\n100,3\n1000,0\n", "c.txt").warnings,
                testing::IsEmpty());
}

TEST(CurveReader, AveragesRepeatsAndDropsZeroHertz) {
    const CurveFile file = parseCurve("0,0\n22,1\n22,3\n100,0", "c.txt");
    EXPECT_EQ(file.ears.at(0), (LevelCurve{{22, 2}, {100, 0}}));
    EXPECT_THAT(file.warnings, testing::ElementsAre(mentions("c.txt:3", "averaged")));
    EXPECT_NEAR(designInverse(std::array{Response{"", file.ears}}, {}).taps.peak(), 1, 0.01);
}

TEST(CurveReader, TakesBothEarsFromNamedColumns) {
    EXPECT_EQ(parseCurve("Hz;Right (dB);Left (dB)\n100;1;2\n200;3;4", "").ears,
              (std::vector<LevelCurve>{{{100, 2}, {200, 4}}, {{100, 1}, {200, 3}}}));
}

} // namespace auricle::test
