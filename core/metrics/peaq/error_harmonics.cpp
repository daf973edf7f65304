#include "core/metrics/peaq/error_harmonics.h"

#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/metrics/peaq/error_harmonics.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_fft.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::peaq::HWY_NAMESPACE {
namespace {

using namespace auricle::HWY_NAMESPACE;
using Workspace = ErrorHarmonics::Workspace;
using Frames = hn::Mask<FloatTag>;
constexpr std::size_t kLags = ErrorHarmonics::kLags;
/// The places of a pair's two vectors.
constexpr std::size_t kFirst = 0;
constexpr std::size_t kSecond = kLanes;

/// Puts those of the lower lines first and those of the upper second. Any base will do, as the
/// correlation is normalised. Returns the frames in which a line is zero in one signal only.
HWY_INLINE Frames findLogRatios(PowerSpectra reference, PowerSpectra test, std::size_t lane,
                                VectorPair* ratios) {
    Frames isUndefined = hn::FirstN(FloatTag(), 0);
    // The ear's weighting is zero at 0 Hz.
    store(all(0), ratios[0], kFirst);
    for (std::size_t line = 1; line < 2 * kLags; ++line) {
        const Floats r = load(reference[line], lane);
        const Floats t = load(test[line], lane);
        const Frames differs = r != t;
        isUndefined = hn::Or(isUndefined, hn::And(differs, hn::Min(r, t) == all(0)));
        store(hn::IfThenElseZero(differs, log2(t / r)), ratios[line % kLags],
              line < kLags ? kFirst : kSecond);
    }
    return isUndefined;
}

/// Of the lower half of the ratios with all of them. Leaves each lag first in its place in `bins`.
HWY_INLINE void correlate(Workspace& workspace) {
    const VectorPair* const ratios = pairsIn(workspace.ratios);
    VectorPair* const bins = pairsIn(workspace.bins);
    const auto lower = [=](std::size_t line) HWY_ATTR { return load(ratios[line], kFirst); };
    transformLanes(
        workspace.correlationFft, lower, [](std::size_t) HWY_ATTR { return all(0); },
        [=](std::size_t index, Complexes bin) HWY_ATTR { lane_fft::storePoint(bin, bins[index]); });
    // The cross spectrum is kept as a Hartley transform, which a forward transform inverts.
    VectorPair* const hartley = pairsIn(workspace.hartley);
    transformLanes(
        workspace.correlationFft, lower,
        [=](std::size_t line) HWY_ATTR { return load(ratios[line], kSecond); },
        [=](std::size_t index, Complexes whole) HWY_ATTR {
            const Complexes half = lane_fft::loadPoint(bins[index]);
            const Floats re = hn::MulAdd(half.re, whole.re, half.im * whole.im);
            const Floats im = hn::NegMulAdd(half.im, whole.re, half.re * whole.im);
            store(re - im, hartley[index], kFirst);
            store(re + im, hartley[kLags - index], kSecond);
        });
    transformLanes(
        workspace.correlationFft,
        [=](std::size_t index) HWY_ATTR { return load(hartley[index], kFirst); },
        [=](std::size_t index) HWY_ATTR { return load(hartley[index], kSecond); },
        [=](std::size_t lag, Complexes bin)
            HWY_ATTR { store(bin.re - bin.im, bins[lag], kFirst); });
}

/// Divides the correlation by the norms and removes its mean. Returns the frames that have no norm.
HWY_INLINE Frames normalise(const VectorPair* ratios, VectorPair* lags) {
    // Each energy is what is left of the lower half plus what has come of the upper. A running sum
    // would have to subtract, and lose weak lines after strong ones.
    Floats left = all(0);
    for (std::size_t lag = kLags; lag-- > 0;) {
        left = hn::MulAdd(load(ratios[lag], kFirst), load(ratios[lag], kFirst), left);
        store(left, lags[lag], kSecond);
    }
    Floats come = all(0);
    Floats least = left;
    Floats sum = all(0);
    for (std::size_t lag = 0; lag < kLags; ++lag) {
        const Floats energy = load(lags[lag], kSecond) + come;
        come = hn::MulAdd(load(ratios[lag], kSecond), load(ratios[lag], kSecond), come);
        least = hn::Min(least, energy);
        const Floats value = load(lags[lag], kFirst) / hn::Sqrt(left * energy);
        store(value, lags[lag], kFirst);
        sum += value;
    }
    for (std::size_t lag = 0; lag < kLags; ++lag) {
        store(hn::NegMulAdd(sum, all(1.0F / kLags), load(lags[lag], kFirst)), lags[lag], kFirst);
    }
    return least < all(1e-15F);
}

/// The highest point of the correlation's spectrum after its first valley.
HWY_INLINE Floats strongestRepetition(Workspace& workspace) {
    VectorPair* const lags = pairsIn(workspace.bins);
    const float* const window = workspace.window.data();
    const auto windowed = [=](std::size_t lag)
                              HWY_ATTR { return all(window[lag]) * load(lags[lag], kFirst); };
    transformLanes(
        workspace.cepstrumFft, windowed,
        [=](std::size_t lag) HWY_ATTR { return windowed(kLags / 2 + lag); },
        [=](std::size_t index, Complexes bin)
            HWY_ATTR { store(hn::MulAdd(bin.re, bin.re, bin.im * bin.im), lags[index], kFirst); });
    Floats highest = all(0);
    for (std::size_t index = 1; index <= kLags / 2; ++index) {
        const Floats power = load(lags[index], kFirst);
        highest =
            hn::Max(highest, hn::IfThenElseZero(power > load(lags[index - 1], kFirst), power));
    }
    return highest;
}

void findStrengths(Workspace& workspace, PowerSpectra reference, PowerSpectra test,
                   Tile& strengths) {
    for (std::size_t lane = 0; lane < kTileFrames; lane += kLanes) {
        const Frames isUndefined = findLogRatios(reference, test, lane, pairsIn(workspace.ratios));
        correlate(workspace);
        const Frames hasNoNorm = normalise(pairsIn(workspace.ratios), pairsIn(workspace.bins));
        store(hn::IfThenZeroElse(hn::Or(isUndefined, hasNoNorm), strongestRepetition(workspace)),
              strengths, lane);
    }
}

} // namespace
} // namespace auricle::peaq::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle::peaq {

HWY_EXPORT(findStrengths);

ErrorHarmonics::ErrorHarmonics() {
    for (std::size_t lag = 0; lag < kLags; ++lag) {
        // It also undoes the scale of the inverse transform.
        const double angle = 2 * std::numbers::pi * static_cast<double>(lag) / (kLags - 1);
        m_workspace.window[lag] = static_cast<float>(std::sqrt(8.0 / 3) / kLags *
                                                     (1 - std::cos(angle)) / 2 / (2 * kLags));
    }
}

void ErrorHarmonics::measure(PowerSpectra reference, PowerSpectra test, Tile& strengths) {
    HWY_DYNAMIC_DISPATCH(findStrengths)(m_workspace, reference, test, strengths);
}

} // namespace auricle::peaq
#endif
