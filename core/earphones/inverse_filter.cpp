#include "core/earphones/inverse_filter.h"

#include "core/dsp/filter_sound.h"
#include "core/error.h"
#include "core/facts.h"

#include <bit>
#include <map>
#include <numbers>

namespace auricle {
namespace {

constexpr Interval kMiddleHz{500, 2000};
constexpr Interval kDrawnHz{20, 20'000};

/// 1 in the band and an eighth of an octave beyond, so that the outer sixth octaves are whole, then
/// falling to 0 over half an octave.
double correctionShare(double hertz, Interval bandHz) {
    const double octavesOutside =
        hertz > 0 ? std::max(std::log2(bandHz.low / hertz), std::log2(hertz / bandHz.high)) : 1;
    return (1 + std::cos(std::numbers::pi * std::clamp(2 * (octavesOutside - 0.125), 0.0, 1.0))) /
           2;
}

/// The filter's power gains for a response whose middle is at 0 dB.
PowerGrid inverseGains(PowerGrid grid, const InverseSpec& spec) {
    // The soft knee is the regularisation: it leaves all but the deepest notches exact.
    const double knee = gainFromDb(-4 * spec.maxBoostDb.value());
    for (std::size_t bin = 0; bin < grid.powers.size(); ++bin) {
        grid.powers[bin] = std::pow(grid.powers[bin] * grid.powers[bin] + knee,
                                    -0.5 * correctionShare(grid.hertzOf(bin), spec.bandHz));
    }
    return grid;
}

/// Minus the phase of an impulse response whose peak is at `peak`, faded out like the level.
std::vector<double> oppositePhases(const std::vector<double>& impulse, FrameIndex peak,
                                   const PowerGrid& grid, Interval bandHz) {
    const std::size_t size = 2 * (grid.powers.size() - 1);
    std::vector<double> centred = impulse;
    centred.resize(size);
    std::ranges::rotate(centred, centred.begin() + peak);
    const Spectrum spectrum = RealFft(size).forward(centred);
    std::vector<double> phases(spectrum.size());
    for (std::size_t bin = 1; bin < phases.size(); ++bin) {
        phases[bin] = phases[bin - 1] + std::arg(spectrum[bin] * std::conj(spectrum[bin - 1]));
    }
    // Half turns at the lower edge are polarity, and need no fading.
    const auto edge = static_cast<std::size_t>(bandHz.low / grid.hertzOf(1));
    const double atEdge = std::arg(spectrum[edge]);
    const double polarity =
        std::abs(atEdge) > std::numbers::pi / 2 ? std::copysign(std::numbers::pi, atEdge) : 0;
    const double offset = atEdge - polarity - phases[edge];
    for (std::size_t bin = 0; bin < phases.size(); ++bin) {
        phases[bin] =
            -(phases[bin] + offset) * correctionShare(grid.hertzOf(bin), bandHz) - polarity;
    }
    return phases;
}

class InverseDesigner {
public:
    InverseDesigner(std::span<const Response> seatings, const InverseSpec& spec)
        : m_seatings(seatings),
          m_spec(spec),
          m_size(std::bit_ceil(std::max<std::size_t>(8 * spec.taps, 2 * spec.rateHz / 3))),
          m_ears(std::ranges::max(seatings, {}, [](const Response& r) {
                     return r.ears.size();
                 }).ears.size()) {
        double middlePower = 0;
        for (std::size_t ear = 0; ear < m_ears; ++ear) {
            middlePower += gainFromDb(2 * meanOf(ear, m_size).levelDb(kMiddleHz)) /
                           static_cast<double>(m_ears);
        }
        m_middlePower = middlePower;
    }

    InverseFilter design() {
        InverseFilter filter{
            Sound(m_spec.rateHz, static_cast<int>(m_ears), static_cast<FrameIndex>(m_spec.taps))};
        for (std::size_t ear = 0; ear < m_ears; ++ear) {
            const std::vector<double> taps = tapsFor(ear);
            filter.taps.setChannel(static_cast<int>(ear), taps);
            assess(filter, ear, PowerGrid::of(taps, m_spec.rateHz, 2 * m_size));
            if (m_seatings.size() > 1) {
                compareSeatings(filter, ear);
            }
        }
        return filter;
    }

private:
    PowerGrid gridOf(const Response& seating, std::size_t ear, std::size_t size) const {
        PowerGrid grid = PowerGrid::of(seating.ear(ear), m_spec.rateHz, size);
        std::ranges::for_each(grid.powers, [this](double& power) { power /= m_middlePower; });
        return grid;
    }

    PowerGrid meanOf(std::size_t ear, std::size_t size) const {
        PowerGrid mean{m_spec.rateHz, std::vector<double>(size / 2 + 1)};
        const auto count = static_cast<double>(m_seatings.size());
        for (const Response& seating : m_seatings) {
            std::ranges::transform(
                mean.powers, gridOf(seating, ear, size).powers, mean.powers.begin(),
                [count](double sum, double power) { return sum + power / count; });
        }
        return mean;
    }

    std::vector<double> tapsFor(std::size_t ear) const {
        const PowerGrid gains = inverseGains(meanOf(ear, m_size), m_spec);
        Spectrum spectrum(gains.powers.size());
        std::vector<double> phases(gains.powers.size());
        if (m_spec.phase == FilterPhase::Complex) {
            const Sound impulse = impulseOf(m_seatings.front(), m_spec.rateHz);
            phases = oppositePhases(impulse.channel(static_cast<int>(ear)), peakFrameOf(impulse),
                                    gains, m_spec.bandHz);
        }
        std::ranges::transform(
            gains.powers, phases, spectrum.begin(),
            [](double power, double phase) { return std::polar(std::sqrt(power), phase); });

        // Except with minimum phase, half of the inverse lies before time zero.
        const bool isCausal = m_spec.phase == FilterPhase::Minimum;
        std::vector<double> taps =
            RealFft(m_size).inverse(isCausal ? minimumPhase(gains) : spectrum);
        std::ranges::rotate(taps, taps.end() -
                                      static_cast<std::ptrdiff_t>(isCausal ? 0 : m_spec.taps / 2));
        taps.resize(m_spec.taps);
        if (m_spec.phase == FilterPhase::Linear && m_spec.taps % 2 == 0) {
            taps.front() = 0;
            fadeEnds(std::span(taps).subspan(1), m_spec.taps / 8, m_spec.taps / 8);
        } else {
            fadeEnds(taps, isCausal ? 0 : m_spec.taps / 8, m_spec.taps / 8);
        }
        return taps;
    }

    /// On a grid twice as fine as the design's, where a filter can be far worse than on it.
    void assess(InverseFilter& filter, std::size_t ear, const PowerGrid& gains) const {
        const PowerGrid response = meanOf(ear, 2 * m_size);
        const PowerGrid corrected = response.times(gains);
        for (const Point band : corrected.sixthOctaves(m_spec.bandHz)) {
            filter.errorDb = std::max(filter.errorDb, std::abs(band.y));
        }
        filter.largestBoostDb =
            std::max(filter.largestBoostDb, 10 * std::log10(std::ranges::max(gains.powers)));
        const std::array earNames{phrase("Left ear"), phrase("Right ear")};
        filter.charts.push_back(
            {.title = m_ears == 1 ? phrase("Both ears") : earNames.at(ear),
             .xTitle = phrase("Frequency (Hz)"),
             .yTitle = phrase("Level in sixth octaves (dB)"),
             .curves = {{phrase("Corrected"), corrected.sixthOctaves(kDrawnHz)},
                        {m_seatings.size() > 1 ? phrase("Mean response") : phrase("Response"),
                         response.sixthOctaves(kDrawnHz)},
                        {},
                        {phrase("Inverse filter"), gains.sixthOctaves(kDrawnHz)}},
             .logarithmicX = true});
    }

    void compareSeatings(InverseFilter& filter, std::size_t ear) const {
        const PowerGrid mean = meanOf(ear, m_size);
        const auto count = static_cast<double>(m_seatings.size());
        filter.otherSeatingErrorsDb.resize(m_seatings.size());
        std::vector<Interval> extremes;
        for (std::size_t index = 0; index < m_seatings.size(); ++index) {
            const PowerGrid own = gridOf(m_seatings[index], ear, m_size);
            PowerGrid others = mean;
            std::ranges::transform(
                mean.powers, own.powers, others.powers.begin(),
                [count](double all, double one) { return (count * all - one) / (count - 1); });
            double& errorDb = filter.otherSeatingErrorsDb[index];
            errorDb = std::max(
                errorDb, largestDeviationDb(
                             own.times(inverseGains(others, m_spec)).sixthOctaves(m_spec.bandHz)));

            const LevelCurve levels = own.sixthOctaves(m_spec.bandHz);
            extremes.resize(levels.size(), {1e9, -1e9});
            std::ranges::transform(
                extremes, levels, extremes.begin(), [](Interval range, Point band) {
                    return Interval{std::min(range.low, band.y), std::max(range.high, band.y)};
                });
            Curve curve{index == 0 ? phrase("Seatings") : "", own.sixthOctaves(kDrawnHz)};
            std::vector<Curve>& curves = filter.charts.back().curves;
            (index == 0 ? curves[2] : curves.emplace_back()) = std::move(curve);
        }
        for (const Interval range : extremes) {
            filter.spreadDb = std::max(filter.spreadDb.value_or(0), range.high - range.low);
        }
    }

    std::span<const Response> m_seatings;
    InverseSpec m_spec;
    std::size_t m_size;
    std::size_t m_ears;
    double m_middlePower = 1;
};

std::vector<std::string> doubtsAbout(std::span<const Response> seatings, const InverseSpec& spec) {
    std::vector<std::string> warnings;
    const auto middleDb = [](const Response& response) {
        return PowerGrid::of(response.ear(0), 48'000, 2048).levelDb(kMiddleHz);
    };
    for (const Response& seating : seatings) {
        const LevelCurve& curve = seating.ear(0);
        if (curve.front().x > 1.01 * spec.bandHz.low || curve.back().x < 0.99 * spec.bandHz.high) {
            warnings.push_back(
                phrase("{} covers only {:.0f} to {:.0f} Hz, and is taken to be level beyond.",
                       seating.name, curve.front().x, curve.back().x));
        }
        if (const double offsetDb = middleDb(seating) - middleDb(seatings.front());
            std::abs(offsetDb) > 3) {
            warnings.push_back(phrase("{} lies {:+.1f} dB from {}, so the stronger rules "
                                      "their average. Seatings should share one rig and gain.",
                                      seating.name, offsetDb, seatings.front().name));
        }
    }
    return warnings;
}

} // namespace

Fact InverseSpec::describe() const {
    const std::map<FilterPhase, Fact> phases{{FilterPhase::Minimum, facts().minimumPhase()},
                                             {FilterPhase::Linear, facts().linearPhase()},
                                             {FilterPhase::Complex, facts().complexPhase()}};
    return facts().inverseFilter(bandHz.low, bandHz.high, static_cast<std::int64_t>(taps),
                                 phases.at(phase), maxBoostDb);
}

InverseFilter designInverse(std::span<const Response> seatings, InverseSpec spec) {
    if (spec.rateHz == 0) {
        const auto measured =
            std::ranges::find_if(seatings, [](const Response& r) { return r.impulse.has_value(); });
        spec.rateHz = measured == seatings.end() ? 48'000 : measured->impulse->rateHz();
    }
    if (2 * spec.bandHz.high > spec.rateHz || spec.bandHz.high < 1.5 * spec.bandHz.low) {
        fail("The band of {} to {} Hz is too narrow, or beyond what a rate of {} Hz holds. Choose "
             "another.",
             spec.bandHz.low, spec.bandHz.high, spec.rateHz);
    }
    if (spec.phase == FilterPhase::Complex && (seatings.size() > 1 || !seatings.front().impulse)) {
        fail("{}: the complex inverse needs exactly one impulse response, as curves and averages "
             "have no phase. Give one, or choose minimum phase.",
             seatings.front().name);
    }
    InverseFilter filter = InverseDesigner(seatings, spec).design();
    filter.charts.back().note = spec.describe().text();
    filter.warnings = doubtsAbout(seatings, spec);
    if (filter.errorDb > 0.3) {
        filter.warnings.push_back(phrase(
            "The corrected response is off by up to {:.1f} dB in the band. {}", filter.errorDb,
            filter.largestBoostDb > spec.maxBoostDb.value() - 3
                ? phrase("The limit on boost leaves a notch unfilled.")
                : phrase("More taps would help.")));
    }
    return filter;
}

double remainingErrorDb(const Response& response, const Sound& filter, Interval bandHz) {
    const std::size_t size =
        std::bit_ceil<std::size_t>(std::max<FrameIndex>(8 * filter.frames(), filter.rateHz()));
    double errorDb = 0;
    for (int ear = 0; ear < 2; ++ear) {
        const PowerGrid gains =
            PowerGrid::of(filter.channel(ear % filter.channels()), filter.rateHz(), size);
        errorDb = std::max(
            errorDb, largestDeviationDb(PowerGrid::of(response.ear(ear), filter.rateHz(), size)
                                            .times(gains)
                                            .sixthOctaves(bandHz)));
    }
    return errorDb;
}

} // namespace auricle
