#include "audio/sound_writer.h"
#include "core/random.h"
#include "tests/support/files.h"
#include "tests/support/process.h"
#include "tests/support/signals.h"
#include "tests/support/zip.h"

#include <benchmark/benchmark.h>
#include <csignal>
#include <fmt/format.h>
#include <thread>

namespace auricle::test {
namespace {

/// Writes simulated ratings of 12 systems, with this many items and 40 listeners, and returns their
/// path.
using SourceWriter = std::filesystem::path (*)(const TempFolder&, std::int64_t items);

constexpr int kListeners = 40;

/// What `rowOf` makes of each of one listener's ratings.
template <typename RowOf>
std::string rowsOfListener(int listener, std::int64_t items, RowOf rowOf) {
    Random random(listener);
    std::string rows;
    for (std::int64_t index = 0; index < 12 * items; ++index) {
        rows += rowOf(fmt::format("utt{}", index / 12), fmt::format("sys{}", index % 12),
                      5 * (index % 12) + random.below(40));
    }
    return rows;
}

std::filesystem::path namesInCsv(const TempFolder& folder, std::int64_t items) {
    std::string text = "judge,path,score\n";
    for (int listener = 0; listener < kListeners; ++listener) {
        text += rowsOfListener(listener, items, [&](auto item, auto system, auto score) {
            return fmt::format("L{},set_{}_en_{}.wav,{}\n", listener, system, item, score);
        });
    }
    return folder.write("t.csv", text);
}

std::filesystem::path workbook(const TempFolder& folder, std::int64_t items) {
    const auto row = [](auto listener, auto item, auto system, auto score) {
        return fmt::format(
            R"(<row><c t="str"><v>{}</v></c><c t="str"><v>{}</v></c><c t="str"><v>{}</v></c><c><v>{}</v></c></row>)",
            listener, item, system, score);
    };
    std::string sheet = "<s>" + row("listener", "item", "system", "score");
    for (int listener = 0; listener < kListeners; ++listener) {
        sheet += rowsOfListener(listener, items, std::bind_front(row, listener));
    }
    return folder.write("t.xlsx", xlsxWith(sheet + "</s>", "<sst/>"));
}

std::filesystem::path folderOfJson(const TempFolder& folder, std::int64_t items) {
    for (int listener = 0; listener < kListeners; ++listener) {
        folder.write(fmt::format("r/{}.json", listener),
                     rowsOfListener(listener, items, [](auto item, auto system, auto score) {
                         return fmt::format(R"({{"item":"{}","system":"{}","score":{}}})"
                                            "\n",
                                            item, system, score);
                     }));
    }
    return folder / "r";
}

std::filesystem::path folderOfXml(const TempFolder& folder, std::int64_t items) {
    for (int listener = 0; listener < kListeners; ++listener) {
        folder.write(
            fmt::format("r/{}.xml", listener),
            "<MUSHRA>" + rowsOfListener(listener, items, [](auto item, auto system, auto score) {
                return fmt::format(
                    R"(<trial trialName="{0}"><testFile fileName="{0}_{1}.wav" score="{2}"/></trial>)",
                    item, system, score);
            }) + "</MUSHRA>");
    }
    return folder / "r";
}

void importSource(benchmark::State& state, SourceWriter write) {
    const TempFolder folder;
    const std::filesystem::path source = write(folder, state.range(0));
    while (state.KeepRunning()) {
        Process import(auricleCommand({"import", folder / "s.auricle", source}), {});
        if (import.wait() != 0) {
            state.SkipWithError(import.errors().c_str());
        }
        state.counters["cpu_s"] = import.processorTime().count();
        state.counters["peak_mb"] = import.peakMegabytes();
    }
}

BENCHMARK_CAPTURE(importSource, namesInCsv, namesInCsv)->Arg(20)->Arg(200)->Iterations(1);
BENCHMARK_CAPTURE(importSource, workbook, workbook)->Arg(20)->Arg(200)->Iterations(1);
BENCHMARK_CAPTURE(importSource, folderOfJson, folderOfJson)->Arg(20)->Arg(200)->Iterations(1);
BENCHMARK_CAPTURE(importSource, folderOfXml, folderOfXml)->Arg(20)->Arg(200)->Iterations(1);

/// The longest that 'new' goes on after Ctrl+C, which comes at ten moments of its work on five
/// minutes of sound.
void stopNew(benchmark::State& state) {
    using Clock = std::chrono::steady_clock;
    const TempFolder folder;
    folder.write("audio/a_ref.wav", noise(96'000, 2, 28'000'000, 1));
    folder.write("audio/a_b.wav", noise(88'200, 2, 25'725'000, 2));
    Seconds longest{};
    for (int moment = 1; state.KeepRunning(); ++moment) {
        Process running(
            auricleCommand({"new", folder / "s.auricle", "--force", "--from", folder / "audio"}),
            {});
        std::this_thread::sleep_for(Seconds(0.6 * moment));
        const Clock::time_point told = Clock::now();
        running.sendSignal(SIGINT);
        running.wait();
        longest = std::max<Seconds>(longest, Clock::now() - told);
    }
    state.counters["longest_s"] = longest.count();
}

BENCHMARK(stopNew)->Iterations(10);

/// A MUSHRA item, with its anchors, from two files of five minutes.
void newFromLongFiles(benchmark::State& state) {
    const TempFolder folder;
    {
        // A child's peak includes this program's, so no file is held whole.
        const Sound second = noise(48'000, 2, 48'000, 1);
        const SoundShape shape = SoundInMemory(second).shape();
        std::filesystem::create_directory(folder / "audio");
        SoundWriter reference(folder / "audio/a_ref.wav", shape, SoundFormat::FloatWav);
        SoundWriter coded(folder / "audio/a_b.wav", shape, SoundFormat::FloatWav);
        for (Seed seed = 0; seed < 300; ++seed) {
            const Sound sound = noise(48'000, 2, 48'000, seed);
            reference.write(sound.samples());
            coded.write(mixed(noise(48'000, 2, 48'000, 300 + seed, 0.02), sound).samples());
        }
        reference.close();
        coded.close();
    }
    while (state.KeepRunning()) {
        Process creation(
            auricleCommand({"new", folder / "s.auricle", "--force", "--from", folder / "audio"}),
            {});
        if (creation.wait() != 0) {
            state.SkipWithError(creation.errors().c_str());
        }
        state.counters["cpu_s"] = creation.processorTime().count();
        state.counters["peak_mb"] = creation.peakMegabytes();
    }
}

BENCHMARK(newFromLongFiles)->Iterations(1);

} // namespace

} // namespace auricle::test
