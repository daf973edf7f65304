#include "core/earphones/sweep_drift.h"

#include "core/earphones/response.h"

#include <algorithm>
#include <bit>
#include <functional>
#include <numbers>
#include <numeric>

namespace auricle {
namespace {

/// A sample per octave at 48 kHz; less may be the headphone's own excess delay.
double noticeablePpmOf(double secondsPerOctave) {
    return 20 / secondsPerOctave;
}

/// One value for each frequency of the fit.
using PhaseCurve = std::vector<double>;

double productOf(const PhaseCurve& a, const PhaseCurve& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// Returns how much of `direction` there was.
double removeComponent(PhaseCurve& values, const PhaseCurve& direction) {
    const double share = productOf(values, direction) / productOf(direction, direction);
    std::ranges::transform(values, direction, values.begin(),
                           [share](double v, double d) { return v - share * d; });
    return share;
}

/// Radians beyond the minimum phase, over Hz in 24ths of an octave.
std::vector<Point> excessPhase(const SweepDivision& division, FrameIndex peak,
                               double secondsPerOctave) {
    const int rateHz = division.rateHz();
    // Drift brings the bass well ahead of the peak.
    const FrameIndex lead = toFrames(Seconds(std::min(0.03, secondsPerOctave / 3)), rateHz);
    std::vector<double> impulse = division.response({peak - lead, peak + rateHz / 12});
    fadeEnds(impulse, lead / 2, rateHz / 48);
    const std::size_t size = std::bit_ceil(2 * impulse.size());
    const PowerGrid grid = PowerGrid::of(impulse, rateHz, size);
    const Spectrum whole = RealFft(size).forward(impulse);
    const Spectrum minimum = minimumPhase(grid);

    // The bass shows where a crossover's delay levels off and drift goes on. Higher up, the pinna's
    // notches have excess phase of their own.
    const double lowestHz = std::clamp(2 * division.bandHz().low, 70.0, 250.0);
    const double highestHz = std::clamp(0.6 * division.bandHz().high, 2000.0, 4000.0);
    std::vector<Point> phases;
    double phase = 0;
    for (auto bin = static_cast<std::size_t>(lowestHz / grid.hertzOf(1)) + 1;
         grid.hertzOf(bin) < highestHz; ++bin) {
        phase += std::arg(whole[bin] * std::conj(minimum[bin]) * std::conj(whole[bin - 1]) *
                          minimum[bin - 1]);
        if (phases.empty() || grid.hertzOf(bin) >= phases.back().x * std::exp2(1 / 24.0)) {
            phases.push_back({grid.hertzOf(bin), phase});
        }
    }
    return phases;
}

class DriftFit {
public:
    struct Result {
        double ppm;
        /// The phase that is left, as the drift that would be as large.
        double misfitPpm;

        /// The same if there were no drift.
        double misfitWithoutDriftPpm() const { return std::hypot(ppm, misfitPpm); }
    };

    DriftFit(std::vector<Point> phases, double secondsPerOctave) : m_phases(std::move(phases)) {
        // These absorb the polarity, the plain delay, and the bass that the cut has lost.
        for (const double power : {0, 1, -1}) {
            m_harmless.push_back(curveOf([power](Point at) { return std::pow(at.x, power); }));
        }
        m_ofOnePpm = curveOf([secondsPerOctave](Point at) {
            return -2e-6 * std::numbers::pi * secondsPerOctave * at.x * std::log2(at.x);
        });
    }

    /// `known` gives the radians at a frequency that are not to be explained.
    template <typename Known>
    Result apartFrom(Known known) const {
        PhaseCurve left = curveOf([&](Point at) { return at.y - known(at.x); });
        const double ppm = removeComponent(left, m_ofOnePpm);
        return {ppm, std::sqrt(productOf(left, left) / productOf(m_ofOnePpm, m_ofOnePpm))};
    }

private:
    /// Without the harmless terms so far.
    template <typename Radians>
    PhaseCurve curveOf(Radians radians) const {
        PhaseCurve curve(m_phases.size());
        std::ranges::transform(m_phases, curve.begin(), radians);
        for (const PhaseCurve& term : m_harmless) {
            removeComponent(curve, term);
        }
        return curve;
    }

    std::vector<Point> m_phases;
    std::vector<PhaseCurve> m_harmless;
    PhaseCurve m_ofOnePpm;
};

/// The drivers of a crossover add up to an all-pass of the first or second order.
struct AllPass {
    /// In 48ths of an octave from 1 kHz, and 24ths of a doubling from 1.
    int corner;
    int sharpness;
    bool isFirstOrder = false;

    static constexpr int kFurthestCorner = 160;
    static constexpr int kLeastSharpness = -48;
    static constexpr int kMostSharpness = 24;

    DriftFit::Result leftIn(const DriftFit& fit) const {
        const double cornerHz = 1000 * std::exp2(corner / 48.0);
        const double q = std::exp2(sharpness / 24.0);
        return fit.apartFrom([&](double hertz) {
            const double ratio = hertz / cornerHz;
            return -2 *
                   (isFirstOrder ? std::atan(ratio) : std::atan2(ratio / q, 1 - ratio * ratio));
        });
    }
};

/// What the crossover with the least misfit leaves: from a coarse grid, and then downhill.
template <typename Misfit>
DriftFit::Result fitCrossover(const DriftFit& fit, Misfit misfitOf) {
    constexpr int kCoarseStep = 8;
    AllPass best{0, 0};
    DriftFit::Result left = best.leftIn(fit);
    const auto improves = [&](const AllPass& other) {
        const DriftFit::Result result = other.leftIn(fit);
        if (!(std::invoke(misfitOf, result) < std::invoke(misfitOf, left))) {
            return false;
        }
        best = other;
        left = result;
        return true;
    };
    for (int corner = -AllPass::kFurthestCorner; corner <= AllPass::kFurthestCorner;
         corner += kCoarseStep) {
        for (int sharpness = AllPass::kLeastSharpness; sharpness <= AllPass::kMostSharpness;
             sharpness += kCoarseStep) {
            improves({corner, sharpness});
        }
    }
    for (bool hasMoved = true; hasMoved;) {
        hasMoved = false;
        const AllPass from = best;
        for (int corner = -3; corner <= 3; ++corner) {
            for (int sharpness = -3; sharpness <= 3; ++sharpness) {
                hasMoved |=
                    improves({std::clamp(from.corner + corner, -AllPass::kFurthestCorner,
                                         AllPass::kFurthestCorner),
                              std::clamp(from.sharpness + sharpness, AllPass::kLeastSharpness,
                                         AllPass::kMostSharpness)});
            }
        }
    }
    for (int corner = -AllPass::kFurthestCorner; corner <= AllPass::kFurthestCorner; ++corner) {
        improves({corner, 0, true});
    }
    return left;
}

} // namespace

std::optional<DriftEstimate> estimateDrift(const SweepDivision& division, FrameIndex peak) {
    const std::optional<double> secondsPerOctave = division.secondsPerOctave();
    if (!secondsPerOctave) {
        return std::nullopt;
    }
    std::vector<Point> phases = excessPhase(division, peak, *secondsPerOctave);
    const DriftFit fit(phases, *secondsPerOctave);
    const double noticeablePpm = noticeablePpmOf(*secondsPerOctave);
    const auto nothing = [](double) { return 0.0; };
    const DriftFit::Result alone = fit.apartFrom(nothing);
    if (alone.misfitWithoutDriftPpm() < noticeablePpm) {
        return DriftEstimate{alone.ppm, true};
    }
    const DriftFit::Result withoutDrift =
        fitCrossover(fit, &DriftFit::Result::misfitWithoutDriftPpm);
    if (withoutDrift.misfitWithoutDriftPpm() < std::min(alone.misfitPpm, noticeablePpm / 2)) {
        return DriftEstimate{withoutDrift.ppm, true};
    }
    // Real headphones leave up to a quarter of what is noticeable. Crossovers can imitate drift
    // over one range of frequencies, but hardly over two.
    std::erase_if(phases, [lowestHz = 3 * phases.front().x](Point at) { return at.x < lowestHz; });
    const DriftFit::Result upper = DriftFit(phases, *secondsPerOctave).apartFrom(nothing);
    if (std::max({alone.misfitPpm, upper.misfitPpm, std::abs(upper.ppm - alone.ppm)}) <
        noticeablePpm / 2) {
        return DriftEstimate{alone.ppm, true};
    }
    // What one crossover leaves of a falling delay may be a second one.
    const DriftFit::Result withDrift = fitCrossover(fit, &DriftFit::Result::misfitPpm);
    if (withDrift.misfitPpm < noticeablePpm / 4 && withDrift.ppm > -noticeablePpm) {
        return DriftEstimate{withDrift.ppm, true};
    }
    return DriftEstimate{alone.ppm, std::abs(alone.ppm) < noticeablePpm};
}

std::optional<double> commonDriftPpm(std::span<const DriftEstimate> channels,
                                     double secondsPerOctave) {
    std::vector<double> ppms;
    for (const DriftEstimate& channel : channels) {
        if (channel.isExplained) {
            ppms.push_back(channel.ppm);
        }
    }
    if (ppms.empty()) {
        return std::nullopt;
    }
    const double noticeablePpm = noticeablePpmOf(secondsPerOctave);
    if (std::ranges::any_of(ppms, [&](double ppm) { return std::abs(ppm) < noticeablePpm; })) {
        return 0;
    }
    const double mean = std::reduce(ppms.begin(), ppms.end()) / static_cast<double>(ppms.size());
    const auto [lowest, highest] = std::ranges::minmax(ppms);
    return highest - lowest < std::max(noticeablePpm, 0.25 * std::abs(mean)) ? std::optional(mean)
                                                                             : std::nullopt;
}

} // namespace auricle
