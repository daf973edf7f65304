#pragma once

#include <array>
#include <span>
#include <vector>

namespace auricle {

/// The denominator 1 + a1 z^-1 + a2 z^-2.
struct PolePair {
    double a1 = 0;
    double a2 = 0;
};

/// A sixth-order band-pass with the numerator (1 - z^-2)^3, whose output is squared and smoothed.
struct PowerBand {
    std::array<PolePair, 3> poles{};
    /// Each smoother is w[n] = x[n] + smoothingPole * w[n-1].
    double smoothingPole = 0;
    /// Applied last, so it holds the square of the filter's gain and the smoothers' gains.
    double scale = 0;
};

/// A third-order Butterworth band-pass by the bilinear transform, with unit gain and no smoothing.
PowerBand butterworthBand(double lowerHz, double upperHz, double rateHz);

enum class Smoothers { One, Three };

/// The power in several bands of one signal, read after the first sample of every hop.
/// It works in doubles, as poles come within 0.0002 of the unit circle.
class BandPowerBank {
public:
    /// The coefficients and states of four bands, side by side.
    struct Group {
        using Lanes = std::array<double, 4>;
        std::array<Lanes, 6> feedback{};
        Lanes smoothingPole{};
        Lanes scale{};
        std::array<Lanes, 9> state{};
    };

    BandPowerBank(std::span<const PowerBand> bands, Smoothers smoothers, std::size_t hop);

    /// Takes whole hops.
    void process(std::span<const double> samples);
    /// Of one hop of the latest samples.
    std::span<const double> powers(std::size_t hopIndex) const {
        return std::span(m_powers).subspan(hopIndex * 4 * m_groups.size(), m_bandCount);
    }

private:
    std::size_t m_bandCount;
    Smoothers m_smoothers;
    std::size_t m_hop;
    std::vector<Group> m_groups;
    std::array<double, 6> m_lastSamples{};
    std::vector<double> m_differences;
    std::vector<double> m_powers;
};

} // namespace auricle
