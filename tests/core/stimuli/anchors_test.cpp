#include "core/stimuli/anchors.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <complex>
#include <numbers>

namespace auricle::test {

class AnchorAtRate : public testing::TestWithParam<int> {
protected:
    static constexpr FrameIndex kCentre = 1000;

    static std::vector<double> impulseResponse(double cutoffHz) {
        Sound impulse(GetParam(), 1, 2 * kCentre + 1);
        impulse.at(kCentre, 0) = 1;
        return makeAnchor(impulse, cutoffHz).channel(0);
    }

    /// By the defining sum, so as not to depend on the FFT that the filter uses.
    static double levelDb(const std::vector<double>& response, double hertz) {
        const auto step = std::polar(1.0, -2 * std::numbers::pi * hertz / GetParam());
        std::complex<double> sum;
        for (const double sample : response) {
            sum = sum * step + sample;
        }
        return dbFromGain(std::abs(sum));
    }
};

TEST_P(AnchorAtRate, MeetsTheMaskOfBs1534) {
    for (const int scale : {1, 2}) {
        const std::vector<double> response = impulseResponse(3500 * scale);
        for (int hertz = 0; hertz <= 3500 * scale; hertz += 25) {
            ASSERT_NEAR(levelDb(response, hertz), 0, 0.1) << hertz;
        }
        for (int hertz = 4000 * scale; hertz <= GetParam() / 2;
             hertz += hertz < 10'000 ? 25 : 211) {
            ASSERT_LE(levelDb(response, hertz), hertz < 4500 * scale ? -25 : -50) << hertz;
        }
    }
}

TEST_P(AnchorAtRate, IsSymmetricAboutTheSampleThatMadeIt) {
    for (const double cutoffHz : {kLowAnchorHz, kMidAnchorHz}) {
        const std::vector<double> response = impulseResponse(cutoffHz);
        ASSERT_EQ(std::ssize(response), 2 * kCentre + 1);
        EXPECT_EQ(std::ranges::max_element(response) - response.begin(), kCentre);
        for (FrameIndex offset = 1; offset <= kCentre; ++offset) {
            ASSERT_NEAR(response[kCentre - offset], response[kCentre + offset], 1e-7);
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Rates, AnchorAtRate,
                         testing::Values(16'000, 32'000, 37'800, 44'100, 48'000, 64'000, 88'200,
                                         96'000, 176'400, 192'000),
                         testing::PrintToStringParamName());

TEST(Anchor, NeedsABandAboveItsCutoff) {
    EXPECT_TRUE(canMakeAnchor(8000, kLowAnchorHz));
    EXPECT_FALSE(canMakeAnchor(12'000, kMidAnchorHz));
}

} // namespace auricle::test
