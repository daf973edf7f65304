#include "audio/sound_file.h"
#include "core/metrics/bark.h"
#include "core/metrics/loudness/transient47.h"
#include "tests/support/checks.h"
#include "tests/support/meters.h"
#include "tests/support/signals.h"

namespace auricle::test {
namespace {

Traced transientLoudness(const Tone& tone) {
    return measured(withSilence(synthesise(tone), 0, 0.1), {models::transient47()});
}

} // namespace

TEST(Transient47, AToneAtAnyBandsCentreReadsWithinHalfADecibel) {
    constexpr std::size_t kFrames = 300;
    for (std::size_t band = 0; band < kHalfBarkBands; ++band) {
        Sound tone = synthesise({kHalfBarkHz[band + 1], 60, 0.002 * kFrames});
        tone.amplify(Gain(Calibration{}.pascalsPerUnit()));
        const std::vector<double> pascals = tone.channel(0);
        forEachVectorTarget([&] {
            std::vector<float> frames(kFrames * kHalfBarkBands);
            MultirateBarkBank().process(pascals, frames, kHalfBarkBands);
            for (std::size_t frame = 200; frame < kFrames; ++frame) {
                ASSERT_NEAR(10 * std::log10(frames[frame * kHalfBarkBands + band] / 4e-10), 60, 0.5)
                    << "band " << band;
            }
        });
    }
}

TEST(Transient47, ATonesPlaceWithinABandMattersLessThanAPhon) {
    std::vector<double> phon;
    for (int hertz = 920; hertz <= 1080; hertz += 20) {
        phon.push_back(transientLoudness({static_cast<double>(hertz), 60, 0.6, 0.05})["phon"]);
    }
    EXPECT_LT(std::ranges::max(phon) - std::ranges::min(phon), 1);
}

TEST(Transient47, BurstsFollowZwickersRule) {
    // The duration runs between the half-amplitude points.
    const auto phonOf = [](double ms) {
        return transientLoudness({2000, 57, (ms + 1) / 1000, 0.001})["phon"];
    };
    forEachVectorTarget([&] {
        for (const double ms : {2, 5, 10, 20, 50, 100, 200}) {
            EXPECT_NEAR(phonOf(ms) - phonOf(500), std::min(0.0, 10 * std::log10(ms / 100)), 1.5)
                << ms << " ms";
        }
    });
}

TEST(Transient47, SteadyTonesAgreeWithASingleRateTrial) {
    // A multirate bank has steeper skirts, and reads up to 4.2 % lower.
    for (const auto& [hertz, levelDb, sone] : std::vector<std::array<double, 3>>{{1000, 40, 0.997},
                                                                                 {1000, 60, 3.98},
                                                                                 {1000, 80, 16.05},
                                                                                 {250, 80, 15.0},
                                                                                 {4000, 40, 1.45},
                                                                                 {8000, 60, 3.19},
                                                                                 {100, 60, 2.69},
                                                                                 {50, 70, 4.45}}) {
        EXPECT_NEAR(transientLoudness({hertz, levelDb, 2, 0.1})["n50_sone"] / sone, 1, 0.045)
            << hertz << " Hz";
    }
}

TEST(Transient47, RecordingsAgreeWithASingleRateTrial) {
    REQUIRE_REFERENCE_DATA();
    for (const auto& [name, sone] : {std::pair("17-machine-gun", 10.52),
                                     {"18-hammer", 11.93},
                                     {"20-shaking-coins", 14.97},
                                     {"23-typewriter", 10.46}}) {
        const Sound sound =
            readSoundFile(referenceData() / fmt::format("loudness/iso532-1/signals/{}.flac", name));
        EXPECT_NEAR(measured(sound, {models::transient47()})["max_sone"] / sone, 1, 0.045) << name;
    }
}

TEST(Transient47, BassThatInflatesTheResultGetsAWarning) {
    for (const auto& [hertz, levelDb] : {std::pair(20.0, 70.0), {31.5, 80}, {50, 70}, {100, 60}}) {
        EXPECT_THAT(transientLoudness({hertz, levelDb, 1, 0.1}).warnings,
                    testing::ElementsAre(mentions("overrates the bass", "transient47-bass")))
            << hertz << " Hz";
    }
    for (const double hertz : {250, 1000, 8000}) {
        EXPECT_THAT(transientLoudness({hertz, 70, 1, 0.1}).warnings, testing::IsEmpty()) << hertz;
    }
    const auto overRumble = [](double rumbleDb) {
        return measured(mixed(synthesise({1000, 70, 1, 0.1}), synthesise({30, rumbleDb, 1, 0.1})),
                        {models::transient47()});
    };
    EXPECT_THAT(overRumble(70).warnings, testing::SizeIs(1));
    EXPECT_THAT(overRumble(35).warnings, testing::IsEmpty());
}

TEST(Transient47, CorrectedItFollowsIso532InTheBassAndStaysTheSameAbove) {
    const auto soneOf = [](double hertz, double levelDb, Model model) {
        return measured(synthesise({hertz, levelDb, 2, 0.2}), {model})["n50_sone"];
    };
    EXPECT_GT(soneOf(20, 70, models::transient47()), 2);
    EXPECT_LT(soneOf(20, 70, models::transient47Bass()), 0.01);
    for (const double hertz :
         {25.0, 31.5, 40.0, 50.0, 63.0, 80.0, 100.0, 125.0, 160.0, 200.0, 250.0}) {
        for (const double levelDb : {80, 90, 100}) {
            const double phonApart =
                10 * std::log2(soneOf(hertz, levelDb, models::transient47Bass()) /
                               soneOf(hertz, levelDb, models::iso532()));
            EXPECT_NEAR(phonApart, 0, 2) << hertz << " Hz, " << levelDb << " dB";
        }
    }
    for (const double hertz : {500, 1000, 4000}) {
        EXPECT_NEAR(soneOf(hertz, 70, models::transient47Bass()) /
                        soneOf(hertz, 70, models::transient47()),
                    1, 0.01);
    }
}

} // namespace auricle::test
