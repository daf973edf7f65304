#include "tests/support/meters.h"
#include "tests/support/signals.h"

#include <ebur128.h>
#include <gtest/gtest.h>

#include <complex>
#include <numbers>

namespace auricle::test {
namespace {

std::map<std::string_view, double> byLibebur128(const Sound& sound) {
    const std::unique_ptr<ebur128_state, void (*)(ebur128_state*)> state(
        ebur128_init(sound.channels(), sound.rateHz(),
                     EBUR128_MODE_I | EBUR128_MODE_LRA | EBUR128_MODE_TRUE_PEAK),
        [](ebur128_state* old) { ebur128_destroy(&old); });
    ebur128_add_frames_float(state.get(), sound.samples().data(), sound.frames());
    std::map<std::string_view, double> values;
    ebur128_loudness_global(state.get(), &values["lufs"]);
    ebur128_loudness_range(state.get(), &values["range_lu"]);
    double highest = 0;
    for (int channel = 0; channel < sound.channels(); ++channel) {
        double peak = 0;
        ebur128_true_peak(state.get(), channel, &peak);
        highest = std::max(highest, peak);
    }
    values["true_peak_dbtp"] = dbFromGain(highest);
    return values;
}

} // namespace

TEST(Bs1770, AgreesWithLibebur128) {
    for (const auto& [rateHz, channels] :
         {std::pair(8000, 6), {11'025, 1}, {44'100, 2}, {96'000, 1}, {192'000, 1}}) {
        // Bursts that fade by 60 dB, so that the relative gates have work to do.
        Sound sound = inSyllables(noise(rateHz, channels, FrameIndex{9} * rateHz + 77, 1), 1);
        double gain = 1;
        const double decay = gainFromDb(-60 / static_cast<double>(sound.samples().size()));
        for (float& sample : sound.samples()) {
            sample *= static_cast<float>(gain *= decay);
        }
        const std::map<std::string_view, double> expected = byLibebur128(sound);
        forEachVectorTarget([&] {
            const Traced result = measured(sound, {models::bs1770()});
            for (const auto& [key, value] : expected) {
                // The rounding of sums in single precision.
                EXPECT_NEAR(result[key], value, 1e-4) << key << " at " << sound.rateHz();
            }
        });
    }
}

TEST(Bs1770, GatesAsEbuTech3341And3342Ask) {
    // Stereo tones of 1 kHz, each as its level in dBFS and its seconds.
    const auto readingOf = [](const std::vector<std::pair<double, double>>& tones) {
        std::vector<float> samples;
        for (const auto& [levelDb, seconds] : tones) {
            const Sound tone = synthesise({1000, 100 + levelDb, seconds, 0, 0, 0, 16'000});
            samples.insert(samples.end(), tone.samples().begin(), tone.samples().end());
        }
        return measured(Sound(16'000, 1, std::move(samples)),
                        {.model = models::bs1770(), .monoInBothEars = true});
    };
    EXPECT_NEAR(readingOf({{-72, 10}, {-36, 10}, {-23, 60}, {-36, 10}, {-72, 10}})["lufs"], -23,
                0.1);
    EXPECT_NEAR(readingOf({{-26, 20}, {-20, 20.1}, {-26, 20}})["lufs"], -23, 0.1);
    EXPECT_NEAR(readingOf({{-20, 20}, {-30, 20}})["range_lu"], 10, 1);
    EXPECT_NEAR(readingOf({{-50, 20}, {-35, 20}, {-20, 20}, {-35, 20}, {-50, 20}})["range_lu"], 15,
                1);
}

TEST(Bs1770, HasThePrintedFilterAndFindsPeaksBetweenSamples) {
    forEachVectorTarget([] {
        for (const double hertz : {30, 200, 2000, 12'000}) {
            // Tables 1 and 2 of the standard.
            const std::complex<double> z = std::polar(1.0, -2 * std::numbers::pi * hertz / 48'000);
            const double gain =
                std::abs((1.53512485958697 + z * (-2.69169618940638 + z * 1.19839281085285)) /
                         (1.0 + z * (-1.69065929318241 + z * 0.73248077421585)) * (1.0 - z) *
                         (1.0 - z) / (1.0 + z * (-1.99004745483398 + z * 0.99007225036621)));
            const Traced result = measured(synthesise({hertz, 100}), {models::bs1770()});
            EXPECT_NEAR(result.curves.at(0).back(), dbFromGain(gain / std::numbers::sqrt2) - 0.691,
                        1e-4)
                << hertz;
        }
        // A sixth of the rate, whose samples stay 1.25 dB under its peaks. Tech 3341 allows 0.2 dB.
        for (const int rateHz : {44'100, 96'000}) {
            const Sound tone = synthesise({rateHz / 6.0, 94, 0.1, 0.01, 0, 0, rateHz});
            EXPECT_NEAR(measured(tone, {models::bs1770()})["true_peak_dbtp"], -6, 0.2) << rateHz;
        }
    });
}

} // namespace auricle::test
