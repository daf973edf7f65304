#pragma once

#include "core/metrics/peaq/fft_ear.h"

/// What the FFT ear model alone yields frame by frame.
namespace auricle::peaq {

/// In lines. A reference of 346 or fewer does not count, and is given as zero.
struct Bandwidths {
    int reference = 0;
    int test = 0;
};

constexpr int kLeastBandwidth = 347;

using ChunkBandwidths = std::array<Bandwidths, kTileFrames>;

struct BandwidthReadings {
    /// Against the test signal's noise above 21.6 kHz. Where there is far less of it than the
    /// assumed floor, that takes its place.
    ChunkBandwidths plain{};
    /// Against the noise of 16-bit audio, where the test signal has a little more than that above
    /// 21.6 kHz and the reference has not, as shaped dither leaves it. Elsewhere the plain ones.
    ChunkBandwidths withoutDither{};
};

BandwidthReadings bandwidthsOf(PowerSpectra reference, PowerSpectra test, float assumedFloor,
                               float usualFloor);

/// The usual strongest line of the noise from rounding to 16 bits.
float sixteenBitFloor(double fullScaleSplDb);

/// As power ratios, over the bands.
struct NoiseToMask {
    float mean = 0;
    float highest = 0;
};

NoiseToMask noiseToMask(const FftModel& model, const BandValues& noise,
                        const BandValues& referenceExcitation);

/// The chance of hearing a difference, from whichever channel shows it best in each band.
struct Detection {
    /// Minus the binary logarithm of the chance of missing it.
    BandValues evidence{};
    /// Its size in just noticeable steps.
    BandValues steps{};

    void addChannel(const BandScale& scale, const BandValues& reference, const BandValues& test);
    double probability() const;
    double totalSteps() const;
};

} // namespace auricle::peaq
