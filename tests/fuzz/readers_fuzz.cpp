#include "core/error.h"
#include "core/job.h"
#include "db/formats/curve_reader.h"
#include "db/formats/plans/plan_reader.h"
#include "db/formats/plans/webmushra_reader.h"
#include "db/formats/tables/table_reader.h"
#include "db/formats/text_file.h"

#include <cstdlib>
#include <map>

namespace auricle::test {
namespace {

void readTableOfRatings(const std::string& text) {
    parseRatingTable(text, "t.csv", {});
}

void readCurve(const std::string& text) {
    parseCurve(text, "c.txt");
}

void readYaml(const std::string& text) {
    checkPlan(isWebMushraConfig(text) ? parseWebMushraConfig(text, "c.yaml").plan
                                      : parsePlan(text, "p.yaml"),
              "p.yaml");
}

} // namespace
} // namespace auricle::test

/// AURICLE_FUZZ names the reader. It may refuse its input with an Error, and do nothing worse.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer looks for this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace auricle::test;
    static const char* const name = std::getenv("AURICLE_FUZZ");
    static const auto read = std::map<std::string, void (*)(const std::string&)>{
        {"table", readTableOfRatings},
        {"curve", readCurve},
        {"yaml", readYaml}}.at(name ? name : "table");
    auricle::errorIn([&] { read(auricle::decodeText({data, data + size}, "file").text); });
    return 0;
}
