#include "tests/audio/player_rig.h"
#include "tests/support/signals.h"

#include <benchmark/benchmark.h>

namespace auricle::test {
namespace {

/// One callback of 256 frames, with a switch in every tenth.
void renderBlock(benchmark::State& state) {
    const auto channels = static_cast<int>(state.range(0));
    Player player(48'000, channels);
    player.load(
        materialOf({noise(48'000, channels, 48'000, 1), noise(48'000, channels, 48'000, 2)}));
    player.setLoop(FrameRange{Frames(0), Frames(48'000)});
    Sound block(48'000, channels, 256);
    for (std::size_t count = 0; state.KeepRunning(); ++count) {
        if (count % 10 == 0) {
            player.play(count / 10 % 2);
        }
        benchmark::DoNotOptimize(player.render(block.samples()));
    }
}

BENCHMARK(renderBlock)->ArgName("channels")->Arg(2)->Arg(32)->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace auricle::test
