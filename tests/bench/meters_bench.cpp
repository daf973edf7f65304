#include "core/stimuli/loudness_match.h"
#include "tests/support/meters.h"
#include "tests/support/signals.h"

#include <benchmark/benchmark.h>

namespace auricle::test {
namespace {

/// Without reading a file or starting a process.
void meterOnNoise(benchmark::State& state, Model model) {
    const Sound sound = atLevel(noise(48'000, 1, FrameIndex{20} * 48'000, 1), 70);
    while (state.KeepRunning()) {
        SoundInMemory source(sound);
        benchmark::DoNotOptimize(measure(source, "noise", {model}));
    }
    state.counters["cpu_per_second"] = {sound.duration().count(),
                                        benchmark::Counter::kIsIterationInvariantRate |
                                            benchmark::Counter::kInvert};
}

BENCHMARK_CAPTURE(meterOnNoise, iso532, models::iso532());
BENCHMARK_CAPTURE(meterOnNoise, transient47, models::transient47());
BENCHMARK_CAPTURE(meterOnNoise, glasbergMoore, models::glasbergMoore());
BENCHMARK_CAPTURE(meterOnNoise, bs1770, models::bs1770());
BENCHMARK_CAPTURE(meterOnNoise, roughness, models::roughness());

void matchFiftyStimuli(benchmark::State& state) {
    std::vector<Sound> sounds;
    std::vector<NamedSound> inputs;
    for (int index = 0; index < 50; ++index) {
        sounds.push_back(noise(48'000, 2, FrameIndex{12} * 48'000, index, 0.02 + 0.004 * index));
        inputs.push_back(
            {"noise", [&sounds, index] { return std::make_unique<SoundInMemory>(sounds[index]); }});
    }
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(matchLoudness(inputs, {.level = 80}, {}));
    }
}

BENCHMARK(matchFiftyStimuli)->MeasureProcessCPUTime()->UseRealTime()->Unit(benchmark::kSecond);

} // namespace
} // namespace auricle::test
