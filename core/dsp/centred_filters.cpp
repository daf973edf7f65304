#include "core/dsp/centred_filters.h"

#include "core/dsp/sample_kernels.h"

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

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(foldAround);

void HoppedSignal::assign(std::span<const float> samples) {
    const std::size_t hops = samples.size() / m_hop;
    // An odd length keeps the rows from competing for the same cache lines.
    m_rowLength = hops | 1U;
    m_samples.resize(m_hop * m_rowLength);
    transpose({samples.data(), hops, m_hop, m_hop}, m_samples.data(), m_rowLength);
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

} // namespace auricle
#endif
