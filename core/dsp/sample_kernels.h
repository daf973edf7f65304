#pragma once

#include <span>

/// Simple passes over every sample, which would otherwise take as long as a whole ear model.
namespace auricle {

float peakOf(std::span<const float> samples);

/// Adds each channel's sum of squares to its place in `energies`.
void addEnergies(std::span<const float> interleaved, std::span<double> energies);

/// Fills `out` with one of the channels, times `gain`.
void extractChannel(std::span<const float> interleaved, std::size_t channels, std::size_t channel,
                    float gain, std::span<float> out);

} // namespace auricle
