#pragma once

#include "core/error.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

#include <cstdlib>

/// Starts a test that reads reference data: without it the test is skipped, or fails under CI.
#define REQUIRE_REFERENCE_DATA()                                                                   \
    if (!std::filesystem::exists(auricle::test::referenceData())) {                                \
        ASSERT_EQ(std::getenv("CI"), nullptr) << auricle::test::referenceData() << " is missing";  \
        GTEST_SKIP() << auricle::test::referenceData() << " is missing";                           \
    }

namespace auricle::test {

/// The message of the Error that `action` throws.
template <typename Action>
std::string errorOf(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "(no error)";
}

MATCHER_P(saysWhat, matcher, testing::DescribeMatcher<std::string>(matcher, negation)) {
    return testing::ExplainMatchResult(matcher, std::optional<Fact>(arg).value().text(),
                                       result_listener);
}

/// Matches a text, or a fact's sentence, that contains all the parts.
template <typename... Parts>
auto mentions(const Parts&... parts) {
    return saysWhat(testing::AllOf(testing::HasSubstr(parts)...));
}

} // namespace auricle::test
