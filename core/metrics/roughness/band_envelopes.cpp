#include "core/metrics/roughness/band_envelopes.h"

#include "core/metrics/bark.h"
#include "core/metrics/models.h"
#include "core/metrics/roughness/roughness_tables.h"

#include <bit>
#include <numbers>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/metrics/roughness/band_envelopes.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, which includes this file again.
#include "core/dsp/vector_math.h"

HWY_BEFORE_NAMESPACE();
namespace auricle::HWY_NAMESPACE {
namespace {

/// `spectrum` may be read up to a vector past `count`.
void findComponents(const Bin* spectrum, std::size_t count, BandEnvelopes::Bins& bins) {
    for (std::size_t bin = 0; bin < count; bin += kLanes) {
        Floats real;
        Floats imaginary;
        hn::LoadInterleaved2(FloatTag(), reinterpret_cast<const float*>(spectrum + bin), real,
                             imaginary);
        real *= load(&bins.gain[bin]);
        imaginary *= load(&bins.gain[bin]);
        const Floats power = hn::MulAdd(real, real, imaginary * imaginary);
        const auto isAudible = power > load(&bins.thresholdPower[bin]);
        store(hn::IfThenElseZero(isAudible, real), &bins.real[bin]);
        store(hn::IfThenElseZero(isAudible, imaginary), &bins.imaginary[bin]);
        const Floats slope =
            hn::MulAdd(all(0.2F), decibels(power), load(&bins.slopeAtOnePascal[bin]));
        store(hn::IfThenElseZero(isAudible, hn::Min(slope, all(0))), &bins.slope[bin]);
    }
}

/// Writes the band's excitation by the bins from `first` to `end`, and its power in groups of
/// kTileFrames bins. Returns the power of the components inside the band.
float excite(const BandEnvelopes::Bins& bins, std::size_t first, std::size_t end, float centreBark,
             Bin* excitation, float* groupPowers) {
    constexpr float kOctavesPerDb = 0.166096405F;
    Floats ownPower = all(0);
    for (std::size_t group = first; group < end; group += kTileFrames) {
        Floats groupPower = all(0);
        HWY_UNROLL(2)
        for (std::size_t bin = group; bin < group + kTileFrames; bin += kLanes) {
            const Floats bark = load(&bins.bark[bin]);
            const Floats below = hn::Max(all(centreBark - 0.5F) - bark, all(0));
            const Floats above = hn::Max(bark - all(centreBark + 0.5F), all(0));
            const Floats gainDb = hn::MulAdd(load(&bins.slope[bin]), below, all(-27) * above);
            const Floats gain =
                hn::IfThenElseZero(hn::FirstN(FloatTag(), end - std::min(bin, end)),
                                   exp2<false>(hn::Max(gainDb, all(-200)) * all(kOctavesPerDb)));
            const Floats real = gain * load(&bins.real[bin]);
            const Floats imaginary = gain * load(&bins.imaginary[bin]);
            hn::StoreInterleaved2(real, imaginary, FloatTag(),
                                  reinterpret_cast<float*>(excitation + (bin - first)));
            const Floats power = hn::MulAdd(real, real, imaginary * imaginary);
            groupPower += power;
            ownPower += hn::IfThenElseZero(below + above == all(0), power);
        }
        *groupPowers++ = sumOf(groupPower);
    }
    return sumOf(ownPower);
}

void magnitudes(std::span<const Bin> values, float* out) {
    for (std::size_t index = 0; index < values.size(); index += kLanes) {
        store(hn::Sqrt(squaredMagnitudes(&values[index])), out + index);
    }
}

} // namespace
} // namespace auricle::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace auricle {

HWY_EXPORT(findComponents);
HWY_EXPORT(excite);
HWY_EXPORT(magnitudes);

namespace {

double audiblePowerAt(double bark) {
    return std::pow(kReferencePascals * gainFromDb(interpolate(roughness::kThresholdDb, bark)), 2);
}

/// Drops the groups at either end that together are 50 dB below the whole.
std::span<const float> significantGroups(std::span<const float> powers, double total) {
    const double negligible = 1e-5 * total;
    double dropped = powers.front();
    while (dropped < negligible) {
        powers = powers.subspan(1);
        dropped += powers.front();
    }
    dropped = powers.back();
    while (dropped < negligible) {
        powers = powers.first(powers.size() - 1);
        dropped += powers.back();
    }
    return powers;
}

} // namespace

double upperSlopeDbPerBark(double hertz, double levelDb) {
    return -24 - 230 / hertz + 0.2 * levelDb;
}

BandEnvelopes::BandEnvelopes(std::size_t blockSize)
    : m_modulationBins(640 * blockSize / kRoughnessRateHz + 1),
      m_window(blockSize),
      m_fft(blockSize),
      m_binCount(20'000 * blockSize / kRoughnessRateHz + 1) {
    const auto size = static_cast<double>(blockSize);
    for (std::size_t index = 0; index < blockSize; ++index) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(index) / size;
        m_window[index] =
            static_cast<float>(0.42 - 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle));
        m_noiseBandwidthBins += std::pow(m_window[index] / 0.42, 2) / size;
    }

    std::vector<Point> barkByHertz(kHalfBarkHz.size());
    for (std::size_t index = 0; index < barkByHertz.size(); ++index) {
        barkByHertz[index] = {kHalfBarkHz[index], static_cast<double>(index) / 2};
    }
    for (std::vector<float>* values :
         {&m_bins.bark, &m_bins.gain, &m_bins.thresholdPower, &m_bins.slopeAtOnePascal,
          &m_bins.slope, &m_bins.real, &m_bins.imaginary}) {
        values->resize(m_binCount + kTileFrames);
    }
    for (std::size_t bin = 1; bin < m_binCount; ++bin) {
        const double hertz = static_cast<double>(bin) * kRoughnessRateHz / size;
        const double bark = interpolate(barkByHertz, hertz);
        const double earGain =
            hertz < 20 ? 0 : gainFromDb(interpolate(roughness::kEarGainDb, bark));
        m_bins.bark[bin] = static_cast<float>(bark);
        m_bins.gain[bin] = static_cast<float>(std::numbers::sqrt2 * earGain / (0.42 * size));
        m_bins.thresholdPower[bin] = static_cast<float>(audiblePowerAt(bark));
        m_bins.slopeAtOnePascal[bin] =
            static_cast<float>(upperSlopeDbPerBark(hertz, dbFromGain(1 / kReferencePascals)));
    }
    m_excitation.resize(m_binCount + kTileFrames);
    m_groupPowers.resize(m_binCount / kTileFrames + 1);
}

void BandEnvelopes::setBlock(std::span<const float> pascals) {
    std::ranges::transform(pascals, m_window, m_fft.input().begin(), std::multiplies());
    HWY_DYNAMIC_DISPATCH(findComponents)(m_fft.run().data(), m_binCount, m_bins);
}

BandEnvelopes::Envelope BandEnvelopes::analyse(double centreBark, double reachBark) {
    // This far down the lower slope, even 130 dB are inaudible.
    constexpr double kLowerSlopeReachBark = 5;
    const std::size_t first = binAbove(centreBark - 0.5 - reachBark);
    const std::size_t end = binAbove(centreBark + 0.5 + std::min(reachBark, kLowerSlopeReachBark));
    const double ownPower =
        HWY_DYNAMIC_DISPATCH(excite)(m_bins, first, end, static_cast<float>(centreBark),
                                     m_excitation.data(), m_groupPowers.data());
    const auto groups =
        std::span(m_groupPowers).first((end - first + kTileFrames - 1) / kTileFrames);
    const double total = std::reduce(groups.begin(), groups.end());
    Envelope envelope{total / m_noiseBandwidthBins, ownPower / m_noiseBandwidthBins};
    if (envelope.power < audiblePowerAt(centreBark)) {
        return envelope;
    }

    // An envelope does not change when its band is moved down to 0 Hz, where a short transform
    // holds it with room to spare for the modulation that counts.
    const std::span<const float> kept = significantGroups(groups, total);
    const auto band =
        std::span(m_excitation)
            .subspan((kept.data() - groups.data()) * kTileFrames, kept.size() * kTileFrames);
    const std::size_t size =
        std::bit_ceil(std::max(band.size() + 2 * m_modulationBins, 4 * m_modulationBins));
    auto transforms = m_transforms.find(size);
    if (transforms == m_transforms.end()) {
        transforms =
            m_transforms.emplace(size, Transforms{InverseComplexFft(size), ForwardRealFft(size)})
                .first;
    }
    auto& [toTime, toModulation] = transforms->second;
    std::fill(std::ranges::copy(band, toTime.input().begin()).out, toTime.input().end(), Bin());
    HWY_DYNAMIC_DISPATCH(magnitudes)(toTime.run(), toModulation.input().data());
    envelope.spectrum = toModulation.run().first(m_modulationBins);
    return envelope;
}

std::size_t BandEnvelopes::binAbove(double bark) const {
    const auto barks = std::span(m_bins.bark).first(m_binCount);
    return std::ranges::upper_bound(barks, bark) - barks.begin();
}

} // namespace auricle
#endif
