// Highway includes this once for each vector target, so it has a toggling guard.
#if defined(AURICLE_VECTOR_FFT_H) == defined(HWY_TARGET_TOGGLE)
#ifdef AURICLE_VECTOR_FFT_H
#undef AURICLE_VECTOR_FFT_H
#else
#define AURICLE_VECTOR_FFT_H
#endif

#include "core/dsp/tile_fft.h"
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE::inline AURICLE_WIDTH {

/// Room for two vectors. A narrower one is packed closer, so that more of them fit the cache.
struct VectorPair : std::array<float, 2 * kLanes> {};

HWY_INLINE VectorPair* pairsIn(PairRoom& room) {
    return reinterpret_cast<VectorPair*>(room.data());
}

HWY_INLINE Floats load(const VectorPair& pair, std::size_t lane) {
    return hn::LoadU(FloatTag(), &pair[lane]);
}

HWY_INLINE void store(Floats values, VectorPair& pair, std::size_t lane) {
    hn::StoreU(values, FloatTag(), &pair[lane]);
}

struct Complexes {
    Floats re;
    Floats im;
};

namespace lane_fft {

using Quartet = std::array<Complexes, 4>;

HWY_INLINE Complexes loadPoint(const VectorPair& pair) {
    return {load(pair, 0), load(pair, kLanes)};
}

HWY_INLINE void storePoint(Complexes point, VectorPair& pair) {
    store(point.re, pair, 0);
    store(point.im, pair, kLanes);
}

HWY_INLINE Complexes plus(Complexes a, Complexes b) {
    return {a.re + b.re, a.im + b.im};
}

HWY_INLINE Complexes minus(Complexes a, Complexes b) {
    return {a.re - b.re, a.im - b.im};
}

HWY_INLINE Complexes times(Complexes a, const std::complex<float>& factor) {
    const Floats re = all(factor.real());
    const Floats im = all(factor.imag());
    return {hn::NegMulAdd(a.im, im, a.re * re), hn::MulAdd(a.re, im, a.im * re)};
}

/// The transform of four points, in the order 0, 2, 1, 3.
HWY_INLINE Quartet butterfly(Complexes a, Complexes b, Complexes c, Complexes d) {
    const Complexes evenSum = plus(a, c);
    const Complexes even = minus(a, c);
    const Complexes oddSum = plus(b, d);
    const Complexes odd = minus(b, d);
    return {plus(evenSum, oddSum), minus(evenSum, oddSum),
            Complexes{even.re + odd.im, even.im - odd.re},
            Complexes{even.re - odd.im, even.im + odd.re}};
}

HWY_INLINE void storeTurned(const Quartet& points,
                            const std::array<std::complex<float>, 3>& twiddles, VectorPair* first,
                            std::size_t quarter) {
    storePoint(points[0], first[0]);
    storePoint(times(points[1], twiddles[1]), first[quarter]);
    storePoint(times(points[2], twiddles[0]), first[2 * quarter]);
    storePoint(times(points[3], twiddles[2]), first[3 * quarter]);
}

/// Decimation in frequency of one of the transform's quarters, which is small enough for the
/// nearest cache.
HWY_INLINE void transformQuarter(const TileFft& fft, VectorPair* begin) {
    const auto* const twiddles = fft.twiddles.data();
    const VectorPair* const end = begin + fft.points / 4;
    std::size_t span = fft.points / 4;
    for (std::size_t stride = 4; span > 4; span /= 4, stride *= 4) {
        const std::size_t quarter = span / 4;
        for (VectorPair* block = begin; block < end; block += span) {
            for (std::size_t index = 0; index < quarter; ++index) {
                VectorPair* const at = block + index;
                storeTurned(butterfly(loadPoint(at[0]), loadPoint(at[quarter]),
                                      loadPoint(at[2 * quarter]), loadPoint(at[3 * quarter])),
                            twiddles[index * stride], at, quarter);
            }
        }
    }
    for (VectorPair* at = begin; span == 4 && at < end; at += 4) {
        const Quartet points =
            butterfly(loadPoint(at[0]), loadPoint(at[1]), loadPoint(at[2]), loadPoint(at[3]));
        HWY_UNROLL(4)
        for (std::size_t index = 0; index < points.size(); ++index) {
            storePoint(points[index], at[index]);
        }
    }
    for (VectorPair* at = begin; span == 2 && at < end; at += 2) {
        const Complexes a = loadPoint(at[0]);
        const Complexes b = loadPoint(at[1]);
        storePoint(plus(a, b), at[0]);
        storePoint(minus(a, b), at[1]);
    }
}

} // namespace lane_fft

/// Transforms one real frame in each lane, without scaling. `early(n)` gives sample n, and
/// `late(n)` the one half a frame later. Once all are read, `take(k, bin)` gets the bins from zero
/// to half the rate in no set order, and one of them twice.
template <typename Early, typename Late, typename Take>
HWY_INLINE void transformLanes(TileFft& fft, Early early, Late late, Take take) {
    using namespace lane_fft;
    const std::size_t points = fft.points;
    const std::size_t quarter = points / 4;
    VectorPair* const room = pairsIn(fft.room);
    const auto* const twiddles = fft.twiddles.data();
    for (std::size_t index = 0; index < quarter; ++index) {
        const std::size_t first = 2 * index;
        const std::size_t second = first + 2 * quarter;
        storeTurned(butterfly({early(first), early(first + 1)}, {early(second), early(second + 1)},
                              {late(first), late(first + 1)}, {late(second), late(second + 1)}),
                    twiddles[index], room + index, quarter);
    }
    for (std::size_t first = 0; first < points; first += quarter) {
        transformQuarter(fft, room + first);
    }
    const std::uint16_t* const places = fft.places.data();
    const std::complex<float>* const partings = fft.partings.data();
    for (std::size_t bin = 0; bin <= points / 2; ++bin) {
        const Complexes a = loadPoint(room[places[bin]]);
        const Complexes b = loadPoint(room[places[(points - bin) & (points - 1)]]);
        const Complexes sum{a.re + b.re, a.im - b.im};
        const Complexes odd = times({a.re - b.re, a.im + b.im}, partings[bin]);
        const Floats half = all(0.5F);
        take(bin, Complexes{hn::MulAdd(half, sum.re, odd.re), hn::MulAdd(half, sum.im, odd.im)});
        take(points - bin,
             Complexes{hn::MulSub(half, sum.re, odd.re), hn::NegMulAdd(half, sum.im, odd.im)});
    }
}

} // namespace auricle::HWY_NAMESPACE::inline AURICLE_WIDTH
HWY_AFTER_NAMESPACE();

#endif
