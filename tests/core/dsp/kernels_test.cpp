#include "core/dsp/biquad_pair.h"
#include "core/dsp/centred_filters.h"
#include "core/dsp/convolution.h"
#include "core/dsp/sample_kernels.h"
#include "tests/support/meters.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

namespace auricle::test {
namespace {

std::vector<double> byDifferenceEquation(const Biquad& filter, std::vector<double> x) {
    x.insert(x.begin(), 2, 0);
    std::vector<double> y(x.size());
    for (std::size_t n = 2; n < x.size(); ++n) {
        y[n] = filter.b0 * x[n] + filter.b1 * x[n - 1] + filter.b2 * x[n - 2] -
               filter.a1 * y[n - 1] - filter.a2 * y[n - 2];
    }
    return {y.begin() + 2, y.end()};
}

} // namespace

TEST(BiquadPair, FollowsTheDifferenceEquationInAnyBlocks) {
    const Biquad shelf{1.53, -2.69, 1.19, -1.69, 0.73};
    const Biquad highPass{1, -2, 1, -1.99799, 0.997998};
    const Sound input = mixed(noise(48'000, 1, 9000, 1), constant(48'000, 1, 9000, 0.5));
    const std::vector<double> expected =
        byDifferenceEquation(highPass, byDifferenceEquation(shelf, input.channel(0)));
    forEachVectorTarget([&] {
        BiquadPair filter(shelf, highPass);
        Sound sound = input;
        std::span<float> rest = sound.samples();
        for (std::size_t length = 0; !rest.empty(); length = std::min(length + 1, rest.size())) {
            filter.process(rest.first(length), rest.first(length));
            rest = rest.subspan(length);
        }
        // The rounding of the output to single precision.
        EXPECT_THAT(sound.channel(0), testing::Pointwise(testing::DoubleNear(1e-7), expected));
    });
}

TEST(HoppedSignal, DecimatingGivesTheDefiningSums) {
    const Sound taps = noise(48'000, 1, 29, 2);
    // Fewer hops than a round of vectors holds, and more.
    for (const FrameIndex hops : {5, 150}) {
        const Sound samples = noise(48'000, 1, 12 * hops, 1);
        forEachVectorTarget([&] {
            HoppedSignal full(12);
            full.assign(samples.samples());
            HoppedSignal quarter(3);
            quarter.assignDecimated(full, taps.samples());
            for (FrameIndex n = 0; n < 3 * hops; ++n) {
                const bool fits = 4 * n + taps.frames() <= samples.frames();
                double expected = 0;
                for (FrameIndex k = 0; fits && k < taps.frames(); ++k) {
                    expected += taps.at(k, 0) * samples.at(4 * n + k, 0);
                }
                ASSERT_NEAR(quarter.row(n % 3)[n / 3], expected, 1e-6) << n;
            }
        });
    }
}

TEST(SampleKernels, TransposingAndExtractingMoveEverySample) {
    for (const int channels : {1, 2, 3, 9}) {
        const Sound sound = noise(48'000, channels, 29, 1);
        forEachVectorTarget([&] {
            const std::size_t columns = channels;
            std::vector<float> rows(29 * columns);
            transpose({sound.samples().data(), 29, columns, columns}, rows.data(), 29);
            for (int channel = 0; channel < channels; ++channel) {
                Sound extracted(48'000, 1, 29);
                extractChannel(sound.samples(), channels, channel, 1, extracted.samples());
                EXPECT_EQ(extracted, sound.alone(channel));
                EXPECT_THAT(sound.channel(channel),
                            testing::ElementsAreArray(&rows[FrameIndex{29} * channel], 29));
            }
        });
    }
}

TEST(SampleKernels, SixteenBitsReachFromMinusOneToAStepUnderOne) {
    const std::vector<std::int16_t> integers{-32'768, 32'767, 0, -1, 1, 2, 3, 4, 16'384, -8192};
    forEachVectorTarget([&] {
        std::vector<float> samples(integers.size());
        fromSixteenBits(integers, samples);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            EXPECT_EQ(samples[index], integers[index] / 32'768.0);
        }
    });
}

TEST(Convolution, AChannelGetsAnyStretchOfTheDefiningSum) {
    const Sound sound = noise(48'000, 2, 700, 1);
    const std::vector<double> kernel = noise(48'000, 1, 21, 2).channel(0);
    for (const IndexRange range : {IndexRange{0, 720}, {10, 710}, {333, 334}, {600, 1100}}) {
        Sound out(48'000, 2, range.length());
        convolveChannel(sound, kernel, range.begin, out, 1);
        std::vector<double> expected(range.length());
        for (FrameIndex k = 0; k < std::ssize(kernel); ++k) {
            const std::vector<double> earlier = sound.channel(1, {range.begin - k, range.end - k});
            for (std::size_t n = 0; n < expected.size(); ++n) {
                expected[n] += kernel[k] * earlier[n];
            }
        }
        EXPECT_THAT(out.channel(1), testing::Pointwise(testing::DoubleNear(3e-8), expected));
        EXPECT_EQ(out.alone(0).peak(), 0);
    }
}

} // namespace auricle::test
