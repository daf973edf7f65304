#pragma once

#include "tests/support/checks.h"
#include "tests/support/process.h"
#include "tests/support/reference_table.h"

#include <nlohmann/json.hpp>

namespace auricle::test {

/// Runs commands and reads their JSON.
class AnalysisRuns : public testing::Test {
protected:
    using Json = nlohmann::json;

    Json jsonOf(std::vector<std::string> arguments) {
        arguments.emplace_back("--json");
        const Outcome outcome = runAuricle(folder, arguments);
        EXPECT_EQ(outcome.status, 0) << outcome.errors;
        return Json::parse(outcome.output);
    }

    Json partsOf(const std::filesystem::path& table, std::vector<std::string> flags = {}) {
        flags.insert(flags.begin(), {"analyze", table.string(), "--resamples", "100"});
        return jsonOf(flags)["parts"];
    }

    static Json entry(const Json& array, const std::string& field, const Json& name) {
        const auto found =
            std::ranges::find_if(array, [&](const Json& each) { return each[field] == name; });
        return found == array.end() ? Json() : *found;
    }

    static std::filesystem::path ratingsOf(const std::string& set) {
        return referenceData() / "statistics" / set / "ratings.csv";
    }

    const TempFolder folder;
};

} // namespace auricle::test
