#include "core/dsp/convolution.h"
#include "core/dsp/resample.h"
#include "core/dsp/waveform.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

namespace auricle::test {

TEST(Convolution, EqualsTheDefiningSum) {
    for (const auto& [signalLength, kernelLength] : {std::pair(1000, 17), {5, 40}, {1, 1}}) {
        const auto signal = noise(48'000, 1, signalLength, 1).channel(0);
        const auto kernel = noise(48'000, 1, kernelLength, 2).channel(0);
        std::vector<double> expected(signal.size() + kernel.size() - 1);
        for (std::size_t i = 0; i < signal.size(); ++i) {
            for (std::size_t k = 0; k < kernel.size(); ++k) {
                expected[i + k] += signal[i] * kernel[k];
            }
        }
        EXPECT_THAT(convolve(signal, kernel),
                    testing::Pointwise(testing::DoubleNear(1e-12), expected));
    }
}

TEST(Resample, ASineKeepsItsPhaseAndLevel) {
    const Sound converted = resample(sine(44'100, 44'100, 10'000), 48'000);
    ASSERT_EQ(converted.frames(), 48'000);
    // A few steps of a 32-bit float; the ends ring, as the sine starts abruptly.
    EXPECT_THAT(converted.channel(0, {2000, 46'000}),
                testing::Pointwise(testing::DoubleNear(2e-7),
                                   sine(48'000, 48'000, 10'000).channel(0, {2000, 46'000})));
}

TEST(Waveform, ShowsTheLouderChannelScaledToItsPeak) {
    const Waveform waveform = outline(Sound(8000, 2, {0.1F, -0.2F, -0.4F, 0.0F, 0.0F, 0.0F}));
    EXPECT_THAT(waveform.peaks, testing::ElementsAre(0.5F, 1.0F, 0.0F));
    EXPECT_THAT(outline(Sound(8000, 1, 2)).peaks, testing::ElementsAre(0.0F, 0.0F));
}

} // namespace auricle::test
