#include "core/metrics/peaq/error_harmonics.h"
#include "tests/support/meters.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>

#include <numbers>
#include <numeric>

namespace auricle::test {
namespace {

/// Of one bin, by the defining sum under a Hann window with unit height.
double windowedPower(std::span<const double> values, std::size_t bin) {
    const auto size = static_cast<double>(values.size());
    std::complex<double> sum;
    for (std::size_t n = 0; n < values.size(); ++n) {
        const double turn = 2 * std::numbers::pi * static_cast<double>(n);
        sum += values[n] * (1 - std::cos(turn / (size - 1))) / 2 *
               std::polar(1.0, -turn * static_cast<double>(bin) / size);
    }
    return std::norm(sum);
}

double harmonicsByDefinition(std::span<const double> logRatios) {
    const auto product = [&](std::size_t first, std::size_t second) {
        return std::inner_product(&logRatios[first], &logRatios[first + 256], &logRatios[second],
                                  0.0);
    };
    std::vector<double> correlation(256);
    for (std::size_t lag = 0; lag < correlation.size(); ++lag) {
        correlation[lag] = product(0, lag) / std::sqrt(product(0, 0) * product(lag, lag));
    }
    const double mean = std::reduce(correlation.begin(), correlation.end()) / 256;
    std::ranges::for_each(correlation, [mean](double& value) { value -= mean; });
    double highest = 0;
    for (std::size_t bin = 1; bin <= 128; ++bin) {
        const double power = windowedPower(correlation, bin);
        highest = power > windowedPower(correlation, bin - 1) ? std::max(highest, power) : highest;
    }
    return highest * 8 / 3 / 256 / 256;
}

} // namespace

TEST(PeaqSpectra, EveryFrameEqualsTheDefiningSum) {
    const Sound chunk = noise(48'000, 1, peaq::kChunkSize, 1);
    const double gain = 4 / (0.84971762641205 * 2047);
    forEachVectorTarget([&] {
        peaq::FftWorkspace workspace(0);
        peaq::FftEar ear(peaq::FftModel::quarterBark(), workspace);
        ear.transform(chunk.samples());
        for (FrameIndex frame = 0; frame < 16; ++frame) {
            const std::vector<double> samples =
                chunk.channel(0, {1024 * frame, 1024 * frame + 2048});
            // Between them the frames try a line in every eight, and both ends.
            for (std::size_t line = frame * 9 % 128; line < 1024 + 128; line += 128) {
                const std::size_t bin = std::min<std::size_t>(line, 1023);
                // A few parts in ten million of the usual line.
                ASSERT_NEAR(std::sqrt(ear.spectra()[bin][frame]),
                            gain * std::sqrt(windowedPower(samples, bin)), 1e-8)
                    << "frame " << frame << ", line " << bin;
            }
        }
    });
}

TEST(PeaqSpectra, TheErrorsHarmonicsEqualTheirDefinitionInEachFrame) {
    std::vector<Tile> reference(peaq::kLines);
    std::ranges::for_each(reference, [](Tile& line) { line.fill(1); });
    std::vector<Tile> test = reference;
    // Frame 0 has no error, and frame 1 a line that is zero in one signal; neither counts.
    std::array<double, kTileFrames> expected{};
    Random random(1);
    for (std::size_t frame = 1; frame < kTileFrames; ++frame) {
        std::vector<double> logRatios(512);
        for (std::size_t line = 1; line < logRatios.size(); ++line) {
            logRatios[line] =
                std::sin(0.1 * static_cast<double>(frame * line)) + random.uniform(0, 1);
            test[line][frame] = static_cast<float>(std::exp(logRatios[line]));
        }
        expected[frame] = frame == 1 ? 0 : harmonicsByDefinition(logRatios);
    }
    test[300][1] = 0;
    forEachVectorTarget([&] {
        Tile strengths{};
        peaq::ErrorHarmonics().measure(peaq::PowerSpectra(reference), peaq::PowerSpectra(test),
                                       strengths);
        for (std::size_t frame = 0; frame < kTileFrames; ++frame) {
            EXPECT_NEAR(strengths[frame], expected[frame], 1e-4 * expected[frame]) << frame;
        }
    });
}

} // namespace auricle::test
