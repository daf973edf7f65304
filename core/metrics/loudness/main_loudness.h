#pragma once

#include "core/units.h"

#include <array>
#include <span>
#include <vector>

/// The stages of Zwicker's model that treat each band alike. They take frames of bands in place.
namespace auricle {

/// The bands of a frame are padded to a multiple of this.
constexpr std::size_t kBandBatch = 24;

struct EarBand {
    double thresholdDb = 0;
    /// Added to the band's level for the way into the ear.
    double gainDb = 0;
    /// Taken off once the level has been found to be above the threshold.
    double bandwidthDb = 0;
};

/// Turns band powers in Pa² into main loudness in sone/Bark.
class MainLoudness {
public:
    /// N' = scale * ((0.75 + factor * power)^0.25 - 1), wherever the power is above `audible`.
    struct Coefficients {
        std::vector<float> audible;
        std::vector<float> factor;
        std::vector<float> scale;
    };

    explicit MainLoudness(std::span<const EarBand> bands);

    std::size_t frameSize() const { return m_coefficients.scale.size(); }
    void apply(std::span<float> frames) const;

private:
    Coefficients m_coefficients;
};

/// Zwicker's diode and two capacitors: loudness follows a rise at once, and falls quickly after a
/// short sound but slowly after a long one.
class PostMasking {
public:
    struct Network {
        /// With the input interpolated linearly between frames.
        int stepsPerFrame;
        /// The second capacitor's charging, and both falling as one.
        float charging;
        float longDecay;
        /// The output and the second capacitor while they differ: c0 to c3 of ISO 532-1.
        std::array<float, 4> shortDecay;
    };
    struct State {
        std::vector<float> input;
        std::vector<float> output;
        std::vector<float> charge;
    };

    PostMasking(std::size_t frameSize, Seconds framePeriod, int stepsPerFrame);

    void apply(std::span<float> frames);

private:
    Network m_network;
    State m_state;
};

} // namespace auricle
