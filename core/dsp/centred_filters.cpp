#include "core/dsp/centred_filters.h"

#include "core/dsp/sample_kernels.h"

#include <cassert>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/centred_filters.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE {
namespace {

void foldAround(const HoppedSignal& signal, std::size_t centre, std::span<Tile> even,
                std::span<Tile> odd) {
    const std::size_t hop = signal.hop();
    std::size_t afterPhase = centre % hop;
    std::size_t afterHops = centre / hop;
    std::size_t beforePhase = afterPhase;
    std::size_t beforeHops = afterHops;
    for (std::size_t offset = 0; offset < even.size(); ++offset) {
        const float* const after = signal.row(afterPhase) + afterHops;
        const float* const before = signal.row(beforePhase) + beforeHops;
        HWY_UNROLL(4)
        for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
            const Floats later = load(after + lane);
            const Floats earlier = load(before + lane);
            store(later + earlier, even[offset], lane);
            store(later - earlier, odd[offset], lane);
        }
        if (++afterPhase == hop) {
            afterPhase = 0;
            ++afterHops;
        }
        if (beforePhase-- == 0) {
            beforePhase = hop - 1;
            --beforeHops;
        }
    }
}

void squareOutputs(const Tile* real, const Tile* imaginary, std::span<Tile> powers) {
    for (std::size_t filter = 0; filter < powers.size(); ++filter) {
        HWY_UNROLL(2)
        for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
            const Floats re = load(real[filter], lane);
            const Floats im = load(imaginary[filter], lane);
            store(hn::MulAdd(re, re, im * im), powers[filter], lane);
        }
    }
}

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(foldAround);
HWY_EXPORT(squareOutputs);

void HoppedSignal::assign(std::span<const float> samples) {
    m_hops = samples.size() / m_hop;
    // An odd length keeps the rows from competing for the same cache lines.
    m_rowLength = m_hops | 1U;
    m_samples.resize(m_hop * m_rowLength);
    transpose({samples.data(), m_hops, m_hop, m_hop}, m_samples.data(), m_rowLength);
}

void HoppedSignal::assignDecimated(const HoppedSignal& signal, std::span<const float> taps) {
    assert(signal.m_hop % m_hop == 0 && taps.size() < signal.m_hops * signal.m_hop);
    m_hops = signal.m_hops;
    m_rowLength = signal.m_rowLength;
    m_samples.resize(m_hop * m_rowLength);
    std::vector<const float*> rows(taps.size());
    for (std::size_t phase = 0; phase < m_hop; ++phase) {
        const std::size_t first = phase * (signal.m_hop / m_hop);
        for (std::size_t tap = 0; tap < taps.size(); ++tap) {
            rows[tap] = signal.row((first + tap) % signal.m_hop) + (first + tap) / signal.m_hop;
        }
        const std::size_t whole = m_hops - (first + taps.size() - 1) / signal.m_hop;
        const auto out = std::span(m_samples).subspan(phase * m_rowLength, m_hops);
        sumWeightedRows(rows, taps, out.first(whole));
        std::ranges::fill(out.subspan(whole), 0);
    }
}

CentredFilters::CentredFilters(std::size_t filters, std::size_t reach, const Taps& taps)
    : m_size(filters),
      m_real(filters, reach,
             [&](std::size_t filter, std::size_t offset) {
                 // Folding counts the centre twice.
                 return taps(filter, offset).real() / (offset == 0 ? 2 : 1);
             }),
      m_imaginary(
          filters, reach,
          [&](std::size_t filter, std::size_t offset) { return taps(filter, offset).imag(); }),
      m_even(reach),
      m_odd(reach) {}

void CentredFilters::apply(const HoppedSignal& signal, std::size_t firstCentre,
                           std::span<Tile> real, std::span<Tile> imaginary) {
    HWY_DYNAMIC_DISPATCH(foldAround)(signal, firstCentre, m_even, m_odd);
    m_real.apply(m_even, real.first(m_size));
    m_imaginary.apply(m_odd, imaginary.first(m_size));
}

void findPowers(std::span<const Tile> real, std::span<const Tile> imaginary,
                std::span<Tile> powers) {
    HWY_DYNAMIC_DISPATCH(squareOutputs)(real.data(), imaginary.data(), powers);
}

} // namespace auricle
#endif
