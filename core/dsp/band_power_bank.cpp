#include "core/dsp/band_power_bank.h"

#include <algorithm>
#include <complex>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/dsp/band_power_bank.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using DoubleTag = hn::CappedTag<double, 4>;
using Doubles = hn::Vec<DoubleTag>;

/// Replaces each sample, in place, by (1 - z^-2)^3 at six samples later. All bands share this.
void applyNumerator(std::span<double> samples) {
    const DoubleTag d;
    for (std::size_t index = 0; index + 6 + hn::Lanes(d) <= samples.size(); index += hn::Lanes(d)) {
        const auto at = [&](std::size_t offset)
                            HWY_ATTR { return hn::LoadU(d, &samples[index + offset]); };
        hn::StoreU(hn::MulAdd(hn::Set(d, 3), at(2) - at(4), at(6) - at(0)), d, &samples[index]);
    }
}

template <Smoothers Count>
void runLanes(BandPowerBank::Group& group, std::size_t lane, std::span<const double> input,
              std::size_t hop, double* powers, std::size_t stride) {
    const DoubleTag d;
    std::array<Doubles, 9> s;
    HWY_UNROLL(9)
    for (std::size_t index = 0; index < s.size(); ++index) {
        s[index] = hn::LoadU(d, &group.state[index][lane]);
    }
    const Doubles pole = hn::LoadU(d, &group.smoothingPole[lane]);
    const auto step = [&](double sample) HWY_ATTR {
        Doubles y = hn::Set(d, sample);
        HWY_UNROLL(3)
        for (std::size_t last = 0; last < 6; last += 2) {
            y = hn::NegMulAdd(hn::LoadU(d, &group.feedback[last + 1][lane]), s[last + 1], y);
            y = hn::NegMulAdd(hn::LoadU(d, &group.feedback[last][lane]), s[last], y);
            s[last + 1] = s[last];
            s[last] = y;
        }
        s[6] = hn::MulAdd(pole, s[6], y * y);
        if constexpr (Count == Smoothers::Three) {
            s[7] = hn::MulAdd(pole, s[7], s[6]);
            s[8] = hn::MulAdd(pole, s[8], s[7]);
        }
    };
    for (std::size_t start = 0; start < input.size(); start += hop, powers += stride) {
        step(input[start]);
        hn::StoreU(s[Count == Smoothers::Three ? 8 : 6] * hn::LoadU(d, &group.scale[lane]), d,
                   powers);
        HWY_UNROLL(2)
        for (std::size_t index = start + 1; index < start + hop; ++index) {
            step(input[index]);
        }
    }
    HWY_UNROLL(9)
    for (std::size_t index = 0; index < s.size(); ++index) {
        hn::StoreU(s[index], d, &group.state[index][lane]);
    }
}

void runGroups(std::span<BandPowerBank::Group> groups, Smoothers smoothers,
               std::span<const double> input, std::size_t hop, double* powers) {
    const auto run =
        smoothers == Smoothers::Three ? runLanes<Smoothers::Three> : runLanes<Smoothers::One>;
    for (std::size_t band = 0; band < 4 * groups.size(); band += hn::Lanes(DoubleTag())) {
        run(groups[band / 4], band % 4, input, hop, powers + band, 4 * groups.size());
    }
}

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(applyNumerator);
HWY_EXPORT(runGroups);

PowerBand butterworthBand(double lowerHz, double upperHz, double rateHz) {
    using Complex = std::complex<double>;
    const double lower = std::tan(std::numbers::pi * lowerHz / rateHz);
    const double upper = std::tan(std::numbers::pi * upperHz / rateHz);
    const double width = upper - lower;

    // Each of the prototype's poles p gives the two roots of s^2 - p * width * s + lower * upper.
    const auto rootsFor = [&](Complex pole) {
        const Complex half = pole * width / 2.0;
        const Complex spread = std::sqrt(half * half - lower * upper);
        return std::pair(half + spread, half - spread);
    };
    const auto [first, second] = rootsFor(std::polar(1.0, 2 * std::numbers::pi / 3));
    const std::array<std::pair<Complex, Complex>, 3> sections{
        rootsFor(-1), {first, std::conj(first)}, {second, std::conj(second)}};

    PowerBand band{.scale = 1};
    for (std::size_t index = 0; index < sections.size(); ++index) {
        const auto [p, q] = sections[index];
        const Complex zp = (1.0 + p) / (1.0 - p);
        const Complex zq = (1.0 + q) / (1.0 - q);
        band.poles[index] = {-(zp + zq).real(), (zp * zq).real()};
        band.scale *= std::norm(width / ((1.0 - p) * (1.0 - q)));
    }
    return band;
}

BandPowerBank::BandPowerBank(std::span<const PowerBand> bands, Smoothers smoothers, std::size_t hop)
    : m_bandCount(bands.size()),
      m_smoothers(smoothers),
      m_hop(hop),
      m_groups((bands.size() + 3) / 4) {
    for (std::size_t index = 0; index < bands.size(); ++index) {
        Group& group = m_groups[index / 4];
        for (std::size_t section = 0; section < 3; ++section) {
            group.feedback[2 * section][index % 4] = bands[index].poles[section].a1;
            group.feedback[2 * section + 1][index % 4] = bands[index].poles[section].a2;
        }
        group.smoothingPole[index % 4] = bands[index].smoothingPole;
        group.scale[index % 4] = bands[index].scale;
    }
}

void BandPowerBank::process(std::span<const double> samples) {
    m_differences.assign(m_lastSamples.begin(), m_lastSamples.end());
    m_differences.insert(m_differences.end(), samples.begin(), samples.end());
    std::ranges::copy(std::span(m_differences).last(m_lastSamples.size()), m_lastSamples.begin());
    // Room for the last vector to run over.
    m_differences.resize(m_differences.size() + 3);
    HWY_DYNAMIC_DISPATCH(applyNumerator)(m_differences);

    m_powers.resize(samples.size() / m_hop * 4 * m_groups.size());
    if (!samples.empty()) {
        HWY_DYNAMIC_DISPATCH(runGroups)(m_groups, m_smoothers,
                                        std::span(m_differences).first(samples.size()), m_hop,
                                        m_powers.data());
    }
}

} // namespace auricle
#endif
