// Highway includes this once for each vector target, so it has a toggling guard.
#if defined(AURICLE_VECTOR_MATH_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AURICLE_VECTOR_MATH_H
#undef AURICLE_VECTOR_MATH_H
#else
#define AURICLE_VECTOR_MATH_H
#endif

#include "core/dsp/tile.h"

#include <hwy/highway.h>

#include <algorithm>
#include <complex>
#include <span>

// The build gives each file its width, and each width has definitions of its own.
#define AURICLE_WIDTH HWY_CONCAT(lanes, AURICLE_MOST_LANES)

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE::inline AURICLE_WIDTH {

namespace hn = hwy::HWY_NAMESPACE;

using FloatTag = hn::CappedTag<float, AURICLE_MOST_LANES>;
using Floats = hn::Vec<FloatTag>;
using IntTag = hn::RebindToSigned<FloatTag>;
constexpr std::size_t kLanes = hn::MaxLanes(FloatTag());

HWY_INLINE Floats all(float value) {
    return hn::Set(FloatTag(), value);
}

HWY_INLINE Floats load(const float* from) {
    return hn::LoadU(FloatTag(), from);
}

/// GCC does not always align a temporary tile, and an aligned one loads no slower this way.
HWY_INLINE Floats load(const Tile& tile, std::size_t lane) {
    return hn::LoadU(FloatTag(), &tile[lane]);
}

HWY_INLINE void store(Floats values, float* to) {
    hn::StoreU(values, FloatTag(), to);
}

HWY_INLINE void store(Floats values, Tile& tile, std::size_t lane) {
    hn::StoreU(values, FloatTag(), &tile[lane]);
}

HWY_INLINE float sumOf(Floats values) {
    return hn::GetLane(hn::SumOfLanes(FloatTag(), values));
}

HWY_INLINE Floats squaredMagnitudes(const std::complex<float>* values) {
    Floats real;
    Floats imaginary;
    hn::LoadInterleaved2(FloatTag(), reinterpret_cast<const float*>(values), real, imaginary);
    return hn::MulAdd(real, real, imaginary * imaginary);
}

/// One step of one-pole low-passes, whose outputs are kept at `state`.
HWY_INLINE Floats smooth(float* state, Floats pole, Floats input) {
    const Floats output = hn::MulAdd(pole, load(state), hn::NegMulAdd(pole, input, input));
    store(output, state);
    return output;
}

/// Adds sources[m] * ratios[m]^(k - m) to sums[k], for every k above m.
HWY_INLINE void addUpperSlopes(std::span<const Floats> sources, const Floats* ratios,
                               Floats* sums) {
    // Each term waits for the last, so several sources run side by side.
    constexpr std::size_t kAtOnce = 6;
    for (std::size_t first = 0; first < sources.size(); first += kAtOnce) {
        const std::size_t end = std::min(first + kAtOnce, sources.size());
        std::array<Floats, kAtOnce> terms;
        HWY_UNROLL(6)
        for (std::size_t index = 0; index < kAtOnce; ++index) {
            terms[index] = first + index < end ? sources[first + index] : all(0);
            for (std::size_t band = first + index + 1; band < end; ++band) {
                terms[index] *= ratios[first + index];
                sums[band] += terms[index];
            }
        }
        for (std::size_t band = end; band < sources.size(); ++band) {
            Floats sum = sums[band];
            HWY_UNROLL(6)
            for (std::size_t index = 0; index < kAtOnce; ++index) {
                terms[index] *= ratios[first + index];
                sum += terms[index];
            }
            sums[band] = sum;
        }
    }
}

/// c0 + c1 x + c2 x^2 + ...
template <typename... Rest>
HWY_INLINE Floats polynomial(Floats x, float first, Rest... rest) {
    if constexpr (sizeof...(rest) == 0) {
        return all(first);
    } else {
        return hn::MulAdd(polynomial(x, rest...), x, all(first));
    }
}

// The ear models spend most of their time in powers. Highway's own Exp and Log are exact to the
// last bit and handle every input, and so take more than twice the instructions of these.

/// 2^x for x within ±125, to one part in 10^7 or, if not `Exact`, in 10^4.
template <bool Exact = true>
HWY_INLINE Floats exp2(Floats x) {
    // Adding this leaves x's nearest whole number in the low bits.
    const Floats rounder = all(12'582'912.0F);
    const Floats whole = x + rounder;
    const Floats rest = x - (whole - rounder);
    const Floats power = Exact ? polynomial(rest, 1.0F, 0.693146978F, 0.24022242F, 0.0555073376F,
                                            0.00967151657F, 0.00132647369F)
                               : polynomial(rest, 1.0F, 0.69328296F, 0.242211174F, 0.0550088466F);
    return hn::BitCast(FloatTag(), hn::BitCast(IntTag(), power) +
                                       hn::ShiftLeft<23>(hn::BitCast(IntTag(), whole)));
}

/// To within 10^-6, for a positive x. Zero gives -127.
HWY_INLINE Floats log2(Floats x) {
    const auto bits = hn::BitCast(IntTag(), x);
    const auto exponent = hn::ShiftRight<23>(bits - hn::BitCast(IntTag(), all(0.70710678F)));
    const Floats rest = hn::BitCast(FloatTag(), bits - hn::ShiftLeft<23>(exponent)) - all(1);
    return hn::MulAdd(rest,
                      polynomial(rest, 1.44269973F, -0.721375876F, 0.480464996F, -0.358961675F,
                                 0.29726296F, -0.27269963F, 0.17063532F),
                      hn::ConvertTo(FloatTag(), exponent));
}

HWY_INLINE Floats pow(Floats base, float exponent) {
    return exp2(all(exponent) * log2(base));
}

/// 10 log10(power).
HWY_INLINE Floats decibels(Floats power) {
    return all(3.01029996F) * log2(power);
}

} // namespace auricle::HWY_NAMESPACE::inline AURICLE_WIDTH
HWY_AFTER_NAMESPACE();

#endif
