#include "core/stats/analysis.h"
#include "tests/support/panels.h"

#include <benchmark/benchmark.h>

namespace auricle::test {
namespace {

/// Screening and all statistics, with 10 000 resamples for each bootstrap and permutation test.
void analyzePanel(benchmark::State& state) {
    const StudyRatings ratings =
        noisyPanel(static_cast<int>(state.range(0)), 20, mushraConditions(12));
    while (state.KeepRunning()) {
        const Analysis analysis =
            analyzeRatings(ratings, {}, {.threads = static_cast<unsigned>(state.range(1))});
        state.counters["kept"] = static_cast<double>(analysis.parts[0].screening.keptCount());
    }
}

BENCHMARK(analyzePanel)
    ->ArgNames({"listeners", "threads"})
    ->ArgsProduct({{40, 400}, {1, 2}})
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace auricle::test
