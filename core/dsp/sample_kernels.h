#pragma once

#include <span>

/// Simple passes over every sample, which would otherwise take as long as a whole ear model.
namespace auricle {

float peakOf(std::span<const float> samples);

/// Over the length of `a`.
float innerProduct(std::span<const float> a, std::span<const float> b);

struct FloatMatrix {
    const float* values;
    std::size_t rows;
    std::size_t columns;
    /// From one row to the next.
    std::size_t stride;
};

void transpose(const FloatMatrix& matrix, float* out, std::size_t outStride);

/// Adds each channel's sum of squares to its place in `energies`.
void addEnergies(std::span<const float> interleaved, std::span<double> energies);

/// Fills `out` with one of the channels, times `gain`.
void extractChannel(std::span<const float> interleaved, std::size_t channels, std::size_t channel,
                    float gain, std::span<float> out);

} // namespace auricle
