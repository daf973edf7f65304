#pragma once

#include <array>
#include <vector>

/// What both ear models of ITU-R BS.1387 share.
namespace auricle::peaq {

constexpr int kRateHz = 48'000;
constexpr std::size_t kMostBands = 112;

/// A value for each band. Those past the model's last band are padding for whole vectors.
struct alignas(64) BandValues : std::array<float, kMostBands> {};

/// What an ear model gives for one frame of one channel.
struct EarFrame {
    /// Before the spreading over time.
    BandValues unsmeared;
    BandValues excitation;
    BandValues modulation;
    /// The smoothed excitation to the power of 0.3.
    BandValues averageLoudness;
};

double barkOf(double hertz);
double hertzOf(double bark);
/// The outer and middle ear, as an amplitude.
double earWeight(double hertz);

/// An ear model's bands and frames.
struct BandScale {
    BandScale(std::vector<double> centres, std::size_t hopSamples);

    std::size_t count() const { return centresHz.size(); }

    /// A table of a function of the centre frequency. The padding repeats the last band.
    template <typename Function>
    BandValues table(Function function) const {
        BandValues values{};
        for (std::size_t band = 0; band < kMostBands; ++band) {
            values[band] = static_cast<float>(function(centresHz[std::min(band, count() - 1)]));
        }
        return values;
    }
    /// The pole of a smoother with these time constants in seconds, at 100 Hz and at the top.
    BandValues smoothing(double at100Hz, double least) const;

    std::vector<double> centresHz;
    std::size_t hop;
    /// 1 for a band and 0 for padding.
    BandValues isBand{};
    BandValues internalNoise;
    /// For adaptation and modulation.
    BandValues slowPole;
};

} // namespace auricle::peaq
