#include "core/chart.h"
#include "core/metrics/percentiles.h"
#include "tests/support/checks.h"
#include "tests/support/meters.h"
#include "tests/support/signals.h"

namespace auricle::test {
namespace {

const std::array kAllModels{models::iso532(),      models::iso532Stationary(),
                            models::transient47(), models::glasbergMoore(),
                            models::bs1770(),      models::roughness()};

double headlineOf(const Reading& reading, Model model) {
    return reading.values.at(model->values.front().key);
}

class OddBlocks : public SoundSource {
public:
    explicit OddBlocks(const Sound& sound)
        : m_shape(SoundInMemory(sound).shape()), m_rest(sound.samples()) {}

    SoundShape shape() const override { return m_shape; }
    std::span<const float> next() override {
        const auto block =
            m_rest.first(std::min(m_rest.size(), m_shape.channels * (1 + m_random.below(300))));
        m_rest = m_rest.subspan(block.size());
        return block;
    }

private:
    SoundShape m_shape;
    std::span<const float> m_rest;
    Random m_random{1};
};

void expectValuesOrCauses(const Traced& result, Model model) {
    for (const Quantity& quantity : model->values) {
        const std::optional<double> value = result.find(quantity.key);
        EXPECT_TRUE(value ? std::isfinite(*value) : !result.warnings.empty()) << quantity.key;
    }
    for (const auto* columns : {&result.curves, &result.pattern.columns}) {
        for (const std::vector<double>& column : *columns) {
            EXPECT_TRUE(
                std::ranges::all_of(column, [](double value) { return std::isfinite(value); }));
        }
    }
}

} // namespace

TEST(Meters, OddSoundsGiveAValueOrACause) {
    const std::vector<Sound> sounds{constant(48'000, 2, 48'000, 0),
                                    constant(8000, 1, 1, 0.5),
                                    constant(44'100, 1, 30'000, 1),
                                    noise(384'000, 1, 100, 1),
                                    noise(48'000, 1, 30'000, 1, 1e-30),
                                    noise(11'025, 2, 9000, 1, 30'000),
                                    stereo(synthesise({}), constant(48'000, 1, 48'000, 0))};
    for (const Model model : kAllModels) {
        for (const Sound& sound : sounds) {
            SCOPED_TRACE(testing::Message() << model->key << ", sound " << &sound - sounds.data());
            expectValuesOrCauses(measured(sound, {model}), model);
        }
        EXPECT_THAT(measured(sounds.front(), {model}).warnings,
                    testing::Contains(mentions("silence")));
        EXPECT_THAT(errorOf([&] { measured(noise(48'000, 1, 100, 1, 1e30), {model}); }),
                    mentions("sound", "dB SPL", "calibration"));
    }
}

TEST(Meters, TheSampleRateAndTheBlocksDoNotMatter) {
    const auto soundAt = [](int rateHz) {
        return synthesise({1500, 70, 1.2, 0.02, 50, 0.7, rateHz});
    };
    for (const Model model : kAllModels) {
        SCOPED_TRACE(model->key);
        const double expected = headlineOf(measured(soundAt(48'000), {model}), model);
        for (const int rateHz : {25'600, 44'100, 51'200, 192'000}) {
            const Sound sound = soundAt(rateHz);
            OddBlocks source(sound);
            const double whole = headlineOf(measured(sound, {model}), model);
            EXPECT_NEAR(whole / expected, 1, 0.002) << rateHz;
            EXPECT_NEAR(headlineOf(measure(source, "", {model}), model), whole, 1e-4) << rateHz;
        }
    }
}

TEST(Meters, EachChannelIsMeasuredAndTheLouderCounts) {
    forEachVectorTarget([] {
        const Traced result = measured(stereo(synthesise({1000, 40}), synthesise({1000, 60})),
                                       {models::iso532Stationary()});
        EXPECT_EQ(result.channel, 1U);
        EXPECT_NEAR(result["phon"], 60, 0.1);
        EXPECT_NEAR(result["spl_db"], 60, 1e-4);
        EXPECT_NEAR(*result.channels.at(0).find("phon"), 40, 0.1);
        EXPECT_NEAR(*result.channels.at(0).find("spl_db"), 40, 1e-4);
    });
}

TEST(Bs1770, GivesTheValuesOfEbuTech3341) {
    const Sound tone = synthesise({1000, 100 - 23, 4});
    const Traced result = measured(stereo(tone, tone), {models::bs1770()});
    EXPECT_NEAR(result["lufs"], -23, 0.1);
    EXPECT_NEAR(result["momentary_max_lufs"], -23, 0.1);
    EXPECT_NEAR(result.curves.at(1).back(), -23, 0.1);
    EXPECT_NEAR(measured(tone, {models::bs1770()})["lufs"], -26, 0.1);

    // A quarter of the rate, sampled 45 degrees off its peaks; the meter may read 0.4 dB low.
    Sound peaks(48'000, 1, 4800);
    std::ranges::generate(peaks.samples(), [n = 0]() mutable {
        const auto fade = static_cast<float>(std::min({n, 4800 - n, 500})) / 500;
        return (n++ % 4 < 2 ? 0.35355F : -0.35355F) * fade;
    });
    EXPECT_NEAR(measured(peaks, {models::bs1770()})["true_peak_dbtp"], -6.1, 0.3);
}

TEST(Bs1770, WeightsEachChannelOfSurroundSound) {
    const std::vector<double> tone = synthesise({997, 80, 0.5}).channel(0);
    // F for front or rear, S for side, and L for the LFE.
    for (const std::string_view layout :
         {"FFF", "FFSS", "FFFSS", "FFFLSS", "FFFLFSS", "FFFLFFSS"}) {
        for (std::size_t channel = 0; channel < layout.size(); ++channel) {
            Sound sound(48'000, static_cast<int>(layout.size()), std::ssize(tone));
            sound.setChannel(static_cast<int>(channel), tone);
            const std::map<char, double> expected{{'F', -23.01}, {'S', -21.52}, {'L', 0}};
            EXPECT_NEAR(measured(sound, {models::bs1770()}).find("lufs").value_or(0),
                        expected.at(layout[channel]), 0.02)
                << layout << ", channel " << channel;
        }
    }
}

TEST(Calibration, SaysWhetherItIsPeakOrRms) {
    EXPECT_THAT(Calibration{}.describe(), mentions("100.0 dB SPL", "2 Pa RMS", "2.83 Pa peak"));
    EXPECT_NEAR(Calibration{fullScaleSplOfPascals()}.pascalsPerUnit(), 1, 1e-12);
}

TEST(Calibration, ComesFromAToneAmongHandlingNoise) {
    const auto levelFrom = [](const Sound& sound) {
        SoundInMemory source(sound);
        return fullScaleSplFromTone(source, Decibels(94), "tone.wav").value();
    };
    const Sound tone = withSilence(synthesise({1000, 80, 1}), 3, 0);
    EXPECT_NEAR(levelFrom(mixed(tone, withSilence(noise(48'000, 1, 48'000, 1, 0.05), 0, 3))), 114,
                0.01);
    Sound clipped = synthesise({1000, 110});
    std::ranges::for_each(clipped.samples(),
                          [](float& sample) { sample = std::clamp(sample, -1.0F, 1.0F); });
    for (const Sound& bad :
         {clipped, noise(48'000, 1, 48'000, 1), constant(48'000, 1, 48'000, 0)}) {
        EXPECT_THAT(errorOf([&] { levelFrom(bad); }), mentions("tone.wav", "steady"));
    }
}

TEST(Percentiles, InterpolateAndStayCloseInBoundedMemory) {
    Percentiles few;
    EXPECT_FALSE(few.exceeded(5));
    for (const float value : {30.0F, 10.0F, 20.0F}) {
        few.add(value);
    }
    EXPECT_DOUBLE_EQ(*few.exceeded(5), 29);

    Percentiles many;
    for (int value = 0; value <= 600'000; ++value) {
        many.add(static_cast<float>(value));
    }
    EXPECT_NEAR(*many.exceeded(5), 570'000, 570'000 / 4096.0);
}

TEST(CurveOutline, KeepsEveryPeakOfALongCurve) {
    CurveOutline outline;
    for (int index = 0; index < 100'000; ++index) {
        outline.add({static_cast<double>(index), index % 9973 == 5 ? 1.0 : 0.0});
    }
    const std::vector<Point> points = outline.points();
    EXPECT_LE(points.size(), 2048U);
    EXPECT_TRUE(std::ranges::is_sorted(points, {}, &Point::x));
    EXPECT_EQ(std::ranges::count(points, 1.0, &Point::y), 11);
}

} // namespace auricle::test
