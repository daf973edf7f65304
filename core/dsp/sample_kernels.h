#pragma once

#include <cstdint>
#include <span>

/// Simple passes over every sample, which would otherwise take as long as a whole ear model.
namespace auricle {

float peakOf(std::span<const float> samples);

/// Over the length of `a`.
float innerProduct(std::span<const float> a, std::span<const float> b);

struct PairProducts {
    double aa = 0;
    double bb = 0;
    double ab = 0;
};

/// Adds the inner products of two equally long signals, without the rounding of floats.
void addProducts(std::span<const float> a, std::span<const float> b, PairProducts& sums);

/// Sets each out[n] to the sum of weights[k] * rows[k][n]. No row may overlap `out`.
void sumWeightedRows(std::span<const float* const> rows, std::span<const float> weights,
                     std::span<float> out);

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

/// With full scale at 1.
void fromSixteenBits(std::span<const std::int16_t> samples, std::span<float> out);

} // namespace auricle
