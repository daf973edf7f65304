#include "app/workflows/earphones/prepare_earphones.h"
#include "core/demo/excerpts.h"
#include "core/demo/synthetic_rig.h"
#include "core/dsp/filter_sound.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <benchmark/benchmark.h>

namespace auricle::test {
namespace {

/// The paper's size: eight earphones and the control, each as one take of five excerpts.
void prepareEightEarphones(benchmark::State& state) {
    const TempFolder folder;
    EarphonePlan plan;
    Sound programme(48'000, 2, FrameIndex{62} * 48'000);
    FrameIndex start = 48'000;
    for (const double seconds : {7.3, 10.4, 12.3, 13.0, 12.3}) {
        const std::size_t index = plan.excerpts.size();
        const FrameIndex frames = toFrames(Seconds(seconds), 48'000);
        const Sound music = mixed(demo::excerpts()[index % 4].synthesise().padded({0, frames}),
                                  noise(48'000, 2, frames, start, 0.02));
        plan.excerpts.push_back(
            {std::to_string(index), folder.write(fmt::format("{}.wav", index), music)});
        programme = mixed(programme, music.padded({-start, programme.frames() - start}));
        start += frames + 48'000;
    }
    const auto takeOf = [&](const std::string& name, const Sound& impulse) {
        return PlannedEarphone{
            name, {}, std::vector(5, folder.write(name + ".wav", convolve(programme, impulse)))};
    };
    plan.monitor.first = {folder.write("monitor.wav", demo::monitorImpulse(1))};
    plan.control = takeOf("control", demo::monitorImpulse(2));
    for (std::size_t index = 0; index < 8; ++index) {
        plan.earphones.push_back(takeOf(fmt::format("earphone {}", index),
                                        demo::syntheticEarphones()[index % 4].impulse));
    }
    while (state.KeepRunning()) {
        prepareEarphoneStudy(plan, "", folder / "s.auricle", Overwrite::Allow, {});
    }
}

BENCHMARK(prepareEightEarphones)->MeasureProcessCPUTime()->UseRealTime()->Unit(benchmark::kSecond);

} // namespace
} // namespace auricle::test
