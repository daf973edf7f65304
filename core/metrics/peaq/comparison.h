#pragma once

#include "core/metrics/peaq/error_harmonics.h"
#include "core/metrics/peaq/hearing.h"

namespace auricle::peaq {

/// One test signal against a reference, which several comparisons can share.
class Comparison {
public:
    Comparison(Hearing& reference, SoundSource& test, const Settings& settings);

    /// Call it once after each advance of the reference, until it is done.
    void compareChunk();
    bool isDone() const { return m_isDone; }

    Variables variables();
    FrameIndex testLength() { return m_test.wholeLength(); }
    /// Test minus reference, over what was compared. Nothing if either is silent.
    std::optional<double> levelOffsetDb();
    bool isInverted();
    /// Whether one channel is much less like its reference than the other is, or more like the
    /// other's.
    bool mayHaveFaultyChannel();

private:
    struct FrameCounts {
        FrameIndex fft;
        FrameIndex patterns;
    };

    /// Of one channel, in each frame of the chunk.
    struct SpectralDifferences {
        std::array<BandValues, kTileFrames> noise{};
        BandwidthReadings bandwidths{};
        Tile harmonics{};
    };

    FrameCounts frameCounts() const;
    bool referenceHasSound(FrameIndex start, std::size_t length);
    void addSpectralFrame(std::size_t frame, SpectralSums& sums);
    void addPatternFrame(std::size_t frame);

    Hearing& m_reference;
    Hearing m_test;
    Version m_version;
    float m_usualFloor;
    float m_assumedFloor;
    std::vector<PatternComparison> m_patterns;
    std::vector<SpectralDifferences> m_differences;
    ErrorHarmonics m_harmonics;

    FrameIndex m_fftFrames = 0;
    FrameIndex m_patternFrames = 0;
    std::optional<FrameIndex> m_firstAudibleFrame;
    WithinData<SpectralSums> m_spectralSums;
    WithinData<PatternSums> m_patternSums;
    std::array<double, kMostChannels> m_referenceEnergies{};
    /// By the channel of the test signal, and then of the reference.
    std::array<std::array<double, kMostChannels>, kMostChannels> m_products{};
    bool m_isDone = false;
};

} // namespace auricle::peaq
