#include "tests/end-to-end/booth.h"
#include "tests/end-to-end/marked_audio.h"

#include <benchmark/benchmark.h>

#include <numbers>
#include <thread>

namespace auricle::test {
namespace {

/// Follows marked audio. Its level may change only as fast as a fade does, and its position only
/// by one frame unless it is silent.
class ContinuityWatch {
public:
    explicit ContinuityWatch(const Sound& loudest)
        : m_steepest(1.01 * loudest.at(0, 0) * std::numbers::pi / 2 / 240) {}

    void follow(const Sound& recording) {
        for (FrameIndex frame = 0; frame < recording.frames(); ++frame) {
            const double level = recording.at(frame, 0);
            // Between two silences one signal plays, so this is its position times a constant.
            const double position = level == 0 ? 0 : recording.at(frame, 1) / level;
            const bool jumps = level != 0 && m_level != 0 &&
                               (position <= m_position || position - m_position > kLargestAdvance);
            breaks += jumps || std::abs(level - m_level) > m_steepest ? 1 : 0;
            fades += level == 0 && m_level != 0 ? 1 : 0;
            m_level = level;
            m_position = position;
        }
    }

    double breaks = 0;
    double fades = 0;

private:
    /// One frame of the signal with mark 1, and a quarter more for rounding.
    static constexpr double kLargestAdvance = 1.25 * kPositionUnit / kMarkUnit;

    double m_steepest;
    double m_level = 0;
    double m_position = 0;
};

/// The real window, with a random switch, seek or loop every 60 ms, beside a busy core.
void soak(benchmark::State& state) {
    constexpr int kWaveformY = 110;
    constexpr int kConditions = 4;
    Booth booth;
    booth.createStudy({.items = 1, .conditions = kConditions});
    booth.listen();
    booth.continueTo("Trial 1");
    const std::jthread busyCore([](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
        }
    });
    ContinuityWatch watch(markedSound(kJackRateHz, 1, markOf(1, kConditions)));
    Random random(1);
    const auto anyX = [&] { return 260 + static_cast<int>(random.below(960)); };
    const auto start = std::chrono::steady_clock::now();
    FrameIndex followed = booth.jack.recordedFrames();
    for (int action = 1; state.KeepRunning(); ++action) {
        const std::size_t kind = random.below(10);
        if (kind < 6) {
            booth.desktop.tap(std::to_string(kind));
        } else if (kind == 6) {
            booth.desktop.tap("l");
        } else if (kind == 7) {
            booth.desktop.drag(anyX(), anyX(), kWaveformY);
        } else {
            booth.desktop.click(anyX(), kWaveformY);
        }
        std::this_thread::sleep_until(start + action * std::chrono::milliseconds(60));
        const FrameIndex begin = std::exchange(followed, booth.jack.recordedFrames());
        watch.follow(booth.jack.recording({begin, followed}));
        if (action == 1000) {
            state.counters["MB_after_a_minute"] = booth.program->residentMegabytes();
        }
    }
    state.counters["MB_at_the_end"] = booth.program->residentMegabytes();
    state.counters["discontinuities"] = watch.breaks;
    state.counters["fades"] = watch.fades;
    state.counters["dropouts"] = booth.storedTrials().at(0).answer.playback.dropouts;
}

BENCHMARK(soak)->Iterations(10'000)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace auricle::test
