#include "core/stats/analysis.h"
#include "tests/support/panels.h"
#include "tests/support/process.h"

#include <benchmark/benchmark.h>

namespace auricle::test {
namespace {

/// 20 items × 12 conditions with a tenth missing. AURICLE_PEER can name a shell command, which is
/// timed on the same panel: it gets the path of a table with listener, item, condition and score.
void mixedModel(benchmark::State& state) {
    const std::vector<double> means{30, 35, 40, 45, 50, 52, 54, 56, 60, 64, 68, 72};
    const PartRatings part =
        simulatedPanel(static_cast<int>(state.range(0)), 20, means, {7, 5, 4, 3, 3, 6}, 0.1, 1)
            .parts[0];
    const Panel panel(part);
    while (state.KeepRunning()) {
        const MixedFit fit = fitMixedModel(panel, std::vector(means.size(), true), {});
        state.counters["f"] = fit.model.value_or(MixedModel()).test.value_or(FTest()).f;
    }
    const TempFolder folder;
    std::string table = "listener,item,condition,score\n";
    for (const Rating& rating : part.ratings) {
        table += fmt::format("{},{},{},{}\n", rating.listener, rating.item, rating.condition,
                             rating.score);
    }
    const std::string path = folder.write("panel.csv", table).string();
    Process whole(auricleCommand({"analyze", path, "--scale", "-100:200", "--resamples", "100",
                                  "--jobs", "1"}),
                  {});
    whole.wait();
    state.counters["analyze_s"] = whole.processorTime().count();
    state.counters["analyze_mb"] = whole.peakMegabytes();
    if (const char* const command = std::getenv("AURICLE_PEER")) {
        Process peer({"sh", "-c", fmt::format("exec {} \"$0\"", command), path}, {});
        peer.wait();
        state.counters["peer_s"] = peer.processorTime().count();
        state.SetLabel(std::string(trimmed(peer.output())));
    }
}

BENCHMARK(mixedModel)
    ->ArgName("listeners")
    ->Arg(40)
    ->Arg(400)
    ->Iterations(3)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace auricle::test
