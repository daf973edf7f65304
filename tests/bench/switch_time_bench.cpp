#include "tests/end-to-end/booth.h"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <thread>

namespace auricle::test {
namespace {

/// From just before an X key event is sent to the real window until the first full-level sample of
/// the new signal has come back through JACK. Each switch follows a grade, so a save is under way.
void keyToFullLevel(benchmark::State& state) {
    Booth booth(static_cast<int>(state.range(0)));
    booth.createStudy({.items = 1, .conditions = 8, .length = Seconds(80)});
    booth.listen();
    booth.continueTo("Trial 1");
    int mark = booth.play("1").mark;

    Random random(1);
    std::vector<double> timesMs;
    while (state.KeepRunning()) {
        // Spreads the presses over the audio period.
        std::this_thread::sleep_for(Seconds(random.uniform(0.02, 0.04)));
        booth.desktop.press(timesMs.size() % 2 == 0 ? "Up" : "Down");
        const FrameIndex start = booth.jack.recordedFrames();
        const auto pressed = std::chrono::steady_clock::now();
        booth.desktop.tap(std::to_string((timesMs.size() + 1) % 9 + 1));

        const std::vector<ExactRun> runs = exactRuns(booth.jack.recording({start, start + 7200}));
        if (runs.empty() || runs.back().mark == mark) {
            state.SkipWithError("no switch within 150 ms");
            return;
        }
        mark = runs.back().mark;
        const Seconds taken = booth.jack.timeOf(start + runs.back().recorded.begin) - pressed;
        state.SetIterationTime(taken.count());
        timesMs.push_back(1000 * taken.count());
    }
    std::ranges::sort(timesMs);
    state.counters["median_ms"] = timesMs[timesMs.size() / 2];
    state.counters["p99_ms"] = timesMs[timesMs.size() * 99 / 100];
    state.counters["worst_ms"] = timesMs.back();
}

BENCHMARK(keyToFullLevel)
    ->ArgName("period")
    ->Arg(256)
    ->Iterations(300)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace auricle::test
