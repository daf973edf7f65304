#pragma once

#include "core/dsp/tile_matrix.h"

#include <complex>

namespace auricle {

/// A signal rearranged so that samples one hop apart lie side by side, as a tile needs them.
class HoppedSignal {
public:
    explicit HoppedSignal(std::size_t hop) : m_hop(hop) {}

    /// Samples after the last whole hop are dropped.
    void assign(std::span<const float> samples);
    /// Takes the sums of taps[k] * x(n + k) for every so many n, as often as this hop goes into
    /// that of `signal`. A sum that would reach beyond its end is zero.
    void assignDecimated(const HoppedSignal& signal, std::span<const float> taps);

    std::size_t hop() const { return m_hop; }
    /// Points at the samples `phase + hop * (0, 1, 2, ...)`.
    const float* row(std::size_t phase) const { return &m_samples[phase * m_rowLength]; }

private:
    std::size_t m_hop;
    std::size_t m_hops = 0;
    std::size_t m_rowLength = 0;
    std::vector<float> m_samples;
};

/// Complex filters whose taps at -n are the conjugates of those at n, as with a symmetric window
/// times a complex tone. They are evaluated once per hop. The symmetry halves the work.
class CentredFilters {
public:
    using Taps = std::function<std::complex<double>(std::size_t filter, std::size_t offset)>;

    /// `taps` is asked for the offsets from 0 up to, but not including, `reach`.
    CentredFilters(std::size_t filters, std::size_t reach, const Taps& taps);

    std::size_t size() const { return m_size; }
    /// The sums of tap(n) * x(centre + n), for one tile of centres starting at sample
    /// `firstCentre`.
    void apply(const HoppedSignal& signal, std::size_t firstCentre, std::span<Tile> real,
               std::span<Tile> imaginary);

private:
    std::size_t m_size;
    TileMatrix m_real;
    TileMatrix m_imaginary;
    std::vector<Tile> m_even;
    std::vector<Tile> m_odd;
};

/// The squared magnitudes of such filters' outputs.
void findPowers(std::span<const Tile> real, std::span<const Tile> imaginary,
                std::span<Tile> powers);

} // namespace auricle
