#include "audio/child_process.h"

#include <gtest/gtest.h>

namespace auricle::test {

TEST(ChildProcessOnWindows, GivesItsOutputAndItsStatus) {
    const auto child =
        ChildProcess::start({_pgmptr, "--gtest_list_tests", "--gtest_filter=ChildP*"});
    ASSERT_NE(child, nullptr);
    std::string output(1000, '\0');
    output.resize(child->read(std::as_writable_bytes(std::span(output))));
    EXPECT_NE(output.find("ChildProcessOnWindows."), std::string::npos) << output;
    EXPECT_TRUE(child->finish());
}

TEST(ChildProcessOnWindows, GetsEveryWordAsItWas) {
    // The test program repeats its filter.
    const std::string word = R"(없는 "이름\" *\\)";
    const auto child = ChildProcess::start({_pgmptr, "--gtest_filter=" + word});
    ASSERT_NE(child, nullptr);
    std::string output(1000, '\0');
    output.resize(child->read(std::as_writable_bytes(std::span(output))));
    EXPECT_NE(output.find("= " + word + "\r\n"), std::string::npos) << output;
}

TEST(ChildProcessOnWindows, AMissingProgramIsNull) {
    EXPECT_EQ(ChildProcess::start({"no-such-program"}), nullptr);
}

} // namespace auricle::test
