#include "audio/sound_file.h"
#include "core/metrics/loudness/excitation.h"
#include "core/metrics/loudness/glasberg_moore.h"
#include "core/metrics/loudness/moore_tables.h"
#include "core/metrics/loudness/running_spectrum.h"
#include "tests/support/checks.h"
#include "tests/support/meters.h"
#include "tests/support/reference_table.h"
#include "tests/support/signals.h"

#include <sstream>

namespace auricle::test {
namespace {

const MeterSettings kMoore{models::glasbergMoore()};

Sound soundByRecipe(const TableRow& row) {
    std::optional<Sound> sum;
    std::istringstream frequencies(row.text("frequencies_hz"));
    for (double hertz = 0; frequencies >> hertz;) {
        const Sound tone = synthesise({hertz, row["level_db"], row["duration_ms"] / 1000,
                                       row["ramp_ms"] / 1000, row["am_hz"], -row["am_depth"]});
        sum = sum ? mixed(*sum, tone) : tone;
    }
    return withSilence(*sum, 0.1, 0.2);
}

void expectPeersCurves(const Traced& result, const std::vector<TableRow>& rows) {
    std::size_t column = 0;
    for (const char* heading : {"instantaneous_sone", "short_term_sone", "long_term_sone"}) {
        const std::vector<double> expected = columnOf(rows, heading);
        const double tolerance = 0.01 * std::ranges::max(expected);
        for (std::size_t frame = 0; frame < expected.size(); ++frame) {
            ASSERT_NEAR(result.curves.at(column).at(frame), expected[frame], tolerance)
                << heading << " at " << frame;
        }
        ++column;
    }
}

void expectPeersValues(const Sound& sound, const TableRow& row, const std::string& name) {
    SCOPED_TRACE(name);
    const SoundField field =
        std::ranges::find(kSoundFields, row.text("field"), [](const auto& entry) {
            return entry.first;
        })->second;
    const std::filesystem::path curves =
        referenceData() / "loudness/glasberg-moore/curves" / (name + ".csv");
    forEachVectorTarget([&] {
        const Traced result = measured(sound, {models::glasbergMoore(), {.field = field}});
        EXPECT_EQ(result.curves.at(0).size(), row["frames"]);
        EXPECT_NEAR(result["short_term_max_sone"] / row["stl_max_sone"], 1, 0.01);
        EXPECT_NEAR(result["short_term_mean_sone"] / row["stl_mean_sone"], 1, 0.01);
        EXPECT_NEAR(result["long_term_max_sone"] / row["ltl_max_sone"], 1, 0.01);
        EXPECT_NEAR(result["long_term_mean_sone"] / row["ltl_mean_sone"], 1, 0.01);
        if (exists(curves)) {
            expectPeersCurves(result, readTable(curves));
        }
    });
}

/// The paper's sums in full, with every component in every filter, up to 100 dB.
double soneByDefinition(const std::vector<double>& intensities) {
    const std::vector<double>& hertz = RunningSpectrum::componentsHz();
    const auto excitationAt = [&](double centreHz, const std::vector<double>& lowerSteepness) {
        double sum = 0;
        for (std::size_t c = 0; c < hertz.size() && hertz[c] <= 3 * centreHz; ++c) {
            const double u = 4 * std::abs(hertz[c] - centreHz) / moore::erbHz(centreHz) *
                             (hertz[c] < centreHz ? lowerSteepness[c] : 1);
            sum += intensities[c] * (1 + u) * std::exp(-u);
        }
        return sum;
    };
    std::vector<double> steepness(hertz.size());
    for (std::size_t c = 0; c < hertz.size(); ++c) {
        const double levelDb =
            10 * std::log10(excitationAt(hertz[c], std::vector(hertz.size(), 1.0)));
        steepness[c] = 1 - 0.35 * moore::erbHz(1000) / 4000 * (levelDb - 51);
    }
    double sone = 0;
    for (std::size_t filter = 0; filter < moore::kFilterCount; ++filter) {
        const auto [thresholdDb, a, alpha] =
            moore::kCompressions[std::min(filter, moore::kCompressions.size() - 1)];
        const double e = excitationAt(moore::hertzOf(moore::camOfFilter(filter)), steepness);
        const double gain = gainFromDb(2 * (moore::kCompressions.back().thresholdDb - thresholdDb));
        sone += 0.046871 / 4 * (std::pow(gain * e + a, alpha) - std::pow(a, alpha)) *
                std::pow(std::min(2 * e / (e + gainFromDb(2 * thresholdDb)), 1.0), 1.5);
    }
    return sone;
}

} // namespace

TEST(GlasbergMoore, ItsShortCutsStayNearTheFullSums) {
    const std::size_t count = RunningSpectrum::componentsHz().size();
    ExcitationModel ear(RunningSpectrum::componentsHz());
    Random random(1);
    // Ragged spectra that fall at different rates, each with a strong tone somewhere.
    for (int trial = 0; trial < 40; ++trial) {
        const double toneDb = 15 + 2 * trial;
        std::vector<double> intensities(count);
        for (std::size_t c = 0; c < count; ++c) {
            const double fallDb = 0.3 * (trial % 4) * static_cast<double>(c);
            intensities[c] = gainFromDb(2 * (toneDb - 20 - fallDb - random.uniform(0, 40)));
        }
        intensities[random.below(count)] = gainFromDb(2 * toneDb);
        std::vector<Tile> tiles(count);
        for (std::size_t c = 0; c < count; ++c) {
            tiles[c].fill(static_cast<float>(intensities[c]));
        }
        const double expected = soneByDefinition(intensities);
        forEachVectorTarget([&] {
            // 0.03 phon, a fifth of what the comparison with the peer allows. The floor is
            // for sounds a thousand times below the threshold of hearing.
            EXPECT_NEAR(ear.loudness(tiles, 1)[0], expected, std::max(0.002 * expected, 1e-6))
                << trial;
        });
    }
}

TEST(GlasbergMoore, MatchesThePeerOnSyntheticSounds) {
    REQUIRE_REFERENCE_DATA();
    const std::vector<TableRow> rows = readTable("loudness/glasberg-moore/expected-synthetic.csv");
    EXPECT_EQ(rows.size(), 15U);
    for (const TableRow& row : rows) {
        expectPeersValues(soundByRecipe(row), row, row.text("name"));
    }
}

TEST(GlasbergMoore, MatchesThePeerOnRecordings) {
    REQUIRE_REFERENCE_DATA();
    const std::vector<TableRow> rows = readTable("loudness/glasberg-moore/expected-recordings.csv");
    EXPECT_EQ(rows.size(), 3U);
    for (const TableRow& row : rows) {
        const std::filesystem::path file = referenceData() / "loudness" / row.text("file");
        expectPeersValues(readSoundFile(file), row, file.stem().string());
    }
}

TEST(GlasbergMoore, TheAuditoryFiltersGiveAnsisExamples) {
    // Hertz, level, the ear's gain there, and ANSI S3.4-2007's loudness.
    for (const auto& [hertz, levelDb, earDb, sone] :
         std::vector<std::array<double, 4>>{{1000, 10, 0, 0.029},
                                            {1000, 40, 0, 0.997},
                                            {1000, 80, 0, 15.98},
                                            {1000, 100, 0, 70.362},
                                            {1000, 120, 0, 341.982},
                                            {3000, 60, 8, 7.1},
                                            {100, 50, -12.4, 0.345}}) {
        Tile intensity{};
        intensity.fill(static_cast<float>(gainFromDb(2 * (levelDb + earDb))));
        ExcitationModel ear(std::array{hertz});
        EXPECT_NEAR(2 * ear.loudness({&intensity, 1}, 1)[0] / sone, 1, 0.01)
            << hertz << " Hz, " << levelDb << " dB";
    }
}

TEST(GlasbergMoore, AKilohertzToneHasItsOwnLevelInPhon) {
    for (const double levelDb : {8, 22, 40, 63, 87, 100, 118}) {
        EXPECT_NEAR(measured(synthesise({1000, levelDb, 1.2, 0.05}), kMoore)["phon"], levelDb, 0.1);
    }
    EXPECT_THAT(measured(synthesise({1000, 130}), kMoore).warnings,
                testing::ElementsAre(mentions("120 phon")));
}

TEST(GlasbergMoore, TheEarsAddAndMonoIsHeardByBoth) {
    const Sound low = synthesise({500});
    const Sound high = synthesise({4000});
    const auto soneOf = [](const Sound& sound) {
        return measured(sound, kMoore).curves.at(0).at(500);
    };
    EXPECT_DOUBLE_EQ(soneOf(stereo(low, low)), soneOf(low));
    EXPECT_NEAR(soneOf(stereo(low, high)), (soneOf(low) + soneOf(high)) / 2, 1e-5);
    EXPECT_THAT(errorOf([] { measured(noise(48'000, 6, 100, 1), kMoore); }),
                mentions("sound", "6 channels", "bs1770"));
}

TEST(GlasbergMoore, StoredSpectraServeAnyGain) {
    Sound sound = noise(48'000, 2, 40'000, 1);
    SoundInMemory source(sound);
    const StoredSpectra spectra(source, {});
    sound.amplify(Gain(gainFromDb(-17)));
    EXPECT_NEAR(*spectra.readingAt(-17).find("phon"), measured(sound, kMoore)["phon"], 0.001);
}

} // namespace auricle::test
