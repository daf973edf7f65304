#include "db/formats/tables/exported_table.h"

#include <gmock/gmock.h>

namespace auricle::test {
namespace {

std::string tableWith(const Rating& rating) {
    return formatRatingTable({.parts = {{.ratings = {rating}}}});
}

} // namespace

TEST(TableWriter, StartsWithTheFourPlainColumns) {
    const std::string table = tableWith({"L01", "jazz", "opus", -0.7, GradePair{5, 4.3}});
    EXPECT_THAT(table,
                testing::StartsWith("listener,item,condition,score,reference_grade,test_grade,"));
    EXPECT_THAT(table, testing::HasSubstr("\r\nL01,jazz,opus,-0.7,5,4.3,"));
}

TEST(TableWriter, UsersTextStaysText) {
    const std::string table = tableWith(
        {.listener = "=1+1", .item = "a,b", .condition = "-3 dB", .comment = "@x \"y\"\nz"});
    EXPECT_THAT(table, testing::HasSubstr("\r\n'=1+1,\"a,b\",'-3 dB,0,"));
    EXPECT_THAT(table, testing::EndsWith(",\"'@x \"\"y\"\"\nz\"\r\n"));
}

TEST(TableWriter, MarksUtf8ForExcelWhereItMatters) {
    EXPECT_THAT(tableWith({.item = "재즈"}), testing::StartsWith("\uFEFFlistener"));
}

} // namespace auricle::test
