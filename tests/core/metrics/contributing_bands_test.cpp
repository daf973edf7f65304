#include "audio/sound_file.h"
#include "core/dsp/fft.h"
#include "core/metrics/bark.h"
#include "tests/support/checks.h"
#include "tests/support/meters.h"
#include "tests/support/signals.h"

#include <bit>
#include <numbers>

namespace auricle::test {

class PlantedBands : public testing::Test {
protected:
    static constexpr auto kRecordings = std::to_array<std::string_view>(
        {"song", "jazz", "strings", "tabla", "guitar", "celesta", "trumpet", "speech_f"});

    static Sound recording(std::string_view name) {
        const Sound whole =
            readSoundFile(referenceData() / fmt::format("peaq/pairs/{}.ref.flac", name));
        return atLevel(whole.alone(0).slice({0, std::min<FrameIndex>(whole.frames(), 192'000)}),
                       75);
    }

    /// What lies within a Bark of a place.
    static Sound around(const Sound& sound, double bark) {
        const std::size_t size = std::bit_ceil<std::size_t>(sound.frames());
        const Interval bandHz{kHalfBarkHz.at(std::lround(2 * bark - 2)),
                              kHalfBarkHz.at(std::lround(2 * bark + 2))};
        RealFft fft(size);
        Spectrum spectrum = fft.forward(sound.channel(0));
        for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
            const double hertz =
                static_cast<double>(bin) * sound.rateHz() / static_cast<double>(size);
            spectrum[bin] *= bandHz.contains(hertz) ? 1 : 0;
        }
        const std::vector<double> samples = fft.inverse(spectrum);
        Sound part = sound;
        part.setChannel(0, std::span(samples).first(sound.frames()));
        return part;
    }

    static Sound timesCosine(Sound sound, double hertz) {
        for (double frame = 0; float& sample : sound.samples()) {
            sample *= static_cast<float>(
                std::cos(2 * std::numbers::pi * hertz * frame++ / sound.rateHz()));
        }
        return sound;
    }

    /// Fully modulated, and 10 dB above the two Bark around it.
    static Sound roughToneOver(const Sound& sound, double bark, double modulationHz) {
        const double levelDb = measured(around(sound, bark), {models::bs1770()})["spl_db"] + 10;
        return atLevel(synthesise({kHalfBarkHz.at(std::lround(2 * bark)), 60,
                                   sound.duration().count(), 0, modulationHz, 1, sound.rateHz()}),
                       levelDb);
    }

    static Reading roughnessOf(const Sound& sound) {
        return static_cast<const Reading&>(measured(sound, {models::roughness()}));
    }
};

TEST_F(PlantedBands, TheBandsNamedInMusicAreThePlantedOnes) {
    REQUIRE_REFERENCE_DATA();
    int firstRight = 0;
    int firstWrong = 0;
    int named = 0;
    int others = 0;
    for (const std::string_view name : kRecordings) {
        const Sound sound = recording(name);
        for (const auto& [bark, modulationHz] :
             {std::pair(5.0, 50.0), {8.5, 70}, {13, 60}, {17.5, 80}}) {
            for (const auto& [planted, reachBark] :
                 {std::pair(roughToneOver(sound, bark, modulationHz), 1.0),
                  {timesCosine(around(sound, bark), modulationHz), 1.5}}) {
                const std::vector<double> barks =
                    roughnessOf(mixed(sound, planted)).contributingBark;
                const auto isOther = [centre = bark, reach = reachBark](double found) {
                    return std::abs(found - centre) > reach;
                };
                if (!barks.empty()) {
                    ++(isOther(barks.front()) ? firstWrong : firstRight);
                }
                named += static_cast<int>(barks.size());
                others += static_cast<int>(std::ranges::count_if(barks, isOther));
            }
        }
    }
    // Of 64. The rule's own trial had two thirds right, none wrong, and 7 % of other bands.
    EXPECT_GE(firstRight, 42);
    EXPECT_EQ(firstWrong, 0);
    EXPECT_LE(others, named / 10);
}

TEST_F(PlantedBands, MusicAloneNamesNoBandAndModulatedAsAWholeIsSpread) {
    REQUIRE_REFERENCE_DATA();
    for (const std::string_view name : kRecordings) {
        const Sound sound = recording(name);
        EXPECT_THAT(roughnessOf(sound).contributingBark, testing::IsEmpty()) << name;
        const Reading whole = roughnessOf(mixed(sound, timesCosine(sound, 70)));
        EXPECT_TRUE(whole.isSpread) << name;
        EXPECT_THAT(whole.contributingBark, testing::IsEmpty()) << name;
    }
}

TEST_F(PlantedBands, InNoiseOneRoughSecondIsFoundAndSmoothIsNotSpread) {
    const Sound hiss = atLevel(noise(48'000, 1, 240'000, 1), 70);
    EXPECT_FALSE(roughnessOf(hiss).isSpread);
    EXPECT_TRUE(roughnessOf(mixed(hiss, timesCosine(hiss, 70))).isSpread);
    const Sound second = withSilence(roughToneOver(hiss, 13, 70).slice({0, 48'000}), 2, 2);
    EXPECT_THAT(roughnessOf(mixed(hiss, second)).contributingBark, testing::ElementsAre(13));
}

TEST_F(PlantedBands, DepthAndCorrelationShowTheModulation) {
    const auto columnsFor = [](double depth) {
        return roughnessOf(synthesise({1000, 60, 0.5, 0, 70, depth})).pattern.columns;
    };
    constexpr std::size_t kCarriersBand = 16;
    const std::vector<std::vector<double>> half = columnsFor(0.5);
    const std::vector<std::vector<double>> quarter = columnsFor(0.25);
    for (const std::size_t depthColumn : {2, 3}) {
        EXPECT_NEAR(half[depthColumn][kCarriersBand] / quarter[depthColumn][kCarriersBand], 2, 0.1);
        EXPECT_LT(columnsFor(0)[depthColumn][kCarriersBand], 0.01);
    }
    // One modulation reaches all the neighbours, whereas each band of noise has its own.
    EXPECT_GT(half[4][kCarriersBand], 0.95);
    EXPECT_LT(
        roughnessOf(atLevel(noise(48'000, 1, 96'000, 1), 60)).pattern.columns[4][kCarriersBand],
        0.3);
    // Short slopes keep the tone from a band 3 Bark above it.
    EXPECT_GT(half[2][kCarriersBand + 6], 0.2);
    EXPECT_LT(half[3][kCarriersBand + 6], 0.01);
}

} // namespace auricle::test
