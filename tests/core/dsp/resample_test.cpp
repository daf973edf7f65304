#include "core/dsp/resample.h"
#include "tests/support/signals.h"
#include <gtest/gtest.h>
#include <latch>
#include <thread>
#include <unistd.h>

namespace auricle::test {
namespace {

/// Ends the process with 0 if conversions that run side by side equal those that run alone.
[[noreturn]] void convertSideBySide() {
    constexpr std::array kRatesHz{8'000, 11'025, 22'050, 32'000, 44'100, 88'200, 176'400, 191'999};
    setenv("SOXR_USE_SIMD", "0", 1);
    const Sound sound = noise(48'000, 1, 12'000, 1);
    std::vector<Sound> results(kRatesHz.size(), sound);
    {
        std::latch start(kRatesHz.size());
        std::vector<std::jthread> threads;
        threads.reserve(kRatesHz.size());
        for (std::size_t index = 0; index < kRatesHz.size(); ++index) {
            threads.emplace_back([&, index] {
                start.arrive_and_wait();
                results[index] = resample(sound, kRatesHz.at(index));
            });
        }
    }
    _exit(std::ranges::equal(results, kRatesHz, {}, {},
                             [&](int rateHz) { return resample(sound, rateHz); })
              ? 0
              : 1);
}

// The tables that soxr shares grow only early in a process, so each round has a new one.
TEST(ResampleDeathTest, IsSafeInThreadsWithoutVectorInstructions) {
    for (int round = 0; round < 100; ++round) {
        ASSERT_EXIT(convertSideBySide(), testing::ExitedWithCode(0), "");
    }
}

} // namespace

} // namespace auricle::test
