#pragma once

#include "core/metrics/peaq/bands.h"

#include <span>

/// The processing of excitation patterns, which is the same for both ear models.
namespace auricle::peaq {

/// Follows how fast one signal's envelope changes.
struct Modulation {
    BandValues lastLoudness{};
    BandValues change{};
    BandValues average{};

    /// Fills in the frames' modulation and average loudness.
    void follow(const BandScale& scale, std::span<EarFrame> frames);
};

/// What one frame of one channel adds to the model output variables.
struct PatternDifferences {
    float modulationDifference1 = 0;
    float modulationDifference2 = 0;
    float weight = 0;
    float noiseLoudness = 0;
    /// In the Advanced version only.
    float missingLoudness = 0;
    float linearDistortion = 0;
};

/// Compares a channel of the test signal with the reference's, after adapting both to slow
/// differences in level and spectrum, as a listener would.
class PatternComparison {
public:
    struct State {
        const BandScale& scale;
        bool isAdvanced;
        /// The internal noise to the power of 0.3, times the weight that the version gives it.
        BandValues noiseLoudness;
        /// One over the number of neighbours that each band's correction is averaged with.
        BandValues neighbourShare{};
        BandValues referenceLevel{};
        BandValues testLevel{};
        BandValues numerator{};
        BandValues denominator{};
        BandValues referenceCorrection{};
        BandValues testCorrection{};

        std::size_t bandsBelow() const { return isAdvanced ? 1 : 3; }
        std::size_t bandsAbove() const { return isAdvanced ? 1 : 4; }
    };

    PatternComparison(const BandScale& scale, bool isAdvanced);

    PatternDifferences next(const EarFrame& reference, const EarFrame& test);
    /// Whether the excitation has more than 0.1 sone.
    bool isAudible(const EarFrame& frame) const;

private:
    State m_state;
    BandValues m_threshold;
    BandValues m_thresholdIndex;
};

} // namespace auricle::peaq
