#pragma once

#include "core/units.h"

#include <array>
#include <span>
#include <string>
#include <string_view>

namespace auricle::peaq {

enum class Version { Basic, Advanced };

struct Settings {
    Version version = Version::Basic;
    Decibels fullScaleSplDb{92};
    bool align = true;
    /// The Basic version was made for 16-bit audio, and misses a lost bandwidth without its noise.
    bool assumeNoiseFloor = true;
};

/// A model output variable (MOV), as an input of the network.
struct Variable {
    std::string_view name;
    std::string_view meaning;
    /// The range that the network was trained on.
    double least;
    double most;
    /// To the hidden nodes, of which the Basic version has three.
    std::array<double, 5> weights;

    /// From 0 to 1 within that range.
    double scaled(double value) const { return (value - least) / (most - least); }
};

std::span<const Variable> variablesOf(Version version);

/// The distortion index (DI) from the variables' values.
double distortionIndex(Version version, std::span<const double> values);
/// The objective difference grade (ODG), from -3.98 to 0.22.
double differenceGrade(double distortionIndex);
/// Below this grade the network is saturated, and worse audio no longer scores worse.
constexpr double kFloorOdg = -3.5;
/// Kastner and Herre's estimate of the mean MUSHRA score, from the Basic version's variables.
double twoFactorScore(std::span<const double> values);
/// By its name in the Recommendation.
double basicVariable(std::span<const double> values, std::string_view name);
/// The nearest label of the impairment scale.
std::string impairmentLabel(double differenceGrade);

} // namespace auricle::peaq
