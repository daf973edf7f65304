#include "core/job.h"
#include "tests/support/checks.h"

namespace auricle::test {

TEST(Job, DoesEveryPieceOnceAndReportsTheEnd) {
    std::vector<int> visits(100);
    double lastFraction = 0;
    const Job job{.onProgress = [&](std::string_view, double done) { lastFraction = done; },
                  .threads = 4};
    forEachInParallel(visits.size(), job, "", [&](std::size_t index) { ++visits[index]; });
    EXPECT_THAT(visits, testing::Each(1));
    EXPECT_EQ(lastFraction, 1);
}

TEST(Job, RethrowsTheEarliestFailure) {
    const auto failFromThree = [](std::size_t index) {
        if (index >= 3) {
            fail("piece {}", index);
        }
    };
    EXPECT_EQ(errorOf([&] { forEachInParallel(50, {.threads = 4}, "", failFromThree); }),
              "piece 3");
}

TEST(Job, StopsWhenAsked) {
    std::stop_source stop;
    int started = 0;
    const auto work = [&](std::size_t) {
        ++started;
        stop.request_stop();
    };
    EXPECT_THROW(forEachInParallel(9, {.stopToken = stop.get_token(), .threads = 1}, "", work),
                 Cancelled);
    EXPECT_EQ(started, 1);
}

} // namespace auricle::test
