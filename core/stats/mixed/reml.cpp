#include "core/stats/mixed/reml.h"

#include <Eigen/Eigenvalues>

#include <numbers>

namespace auricle::mixed {
namespace {

// A ratio matters by its product with the size of its groups, so these limits are on that.
constexpr double kAsGoodAsZero = 1e-8;
constexpr double kNearZero = 1e-2;
constexpr double kNoResidualLeft = 1e8;

/// Directions without curvature are those in which the votes cannot tell two terms apart.
Eigen::MatrixXd pseudoInverseOf(const Eigen::MatrixXd& curvature) {
    const Eigen::VectorXd scales =
        (curvature.diagonal().array() > 0).select(curvature.diagonal().array().rsqrt(), 0);
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(scales.asDiagonal() * curvature *
                                                                scales.asDiagonal());
    const Eigen::ArrayXd values = solver.eigenvalues();
    const Eigen::VectorXd inverses = (values > 1e-7).select(values.inverse(), 0);
    const Eigen::MatrixXd vectors = scales.asDiagonal() * solver.eigenvectors();
    return vectors * inverses.asDiagonal() * vectors.transpose();
}

/// Newton's method on the average information, with σ² profiled out (Gilmour, Thompson and Cullis).
class RemlSearch {
public:
    RemlSearch(const Design& design, Likelihood& likelihood)
        : m_likelihood(likelihood), m_df(design.errorDf()), m_sizes(design.terms.size()) {
        std::ranges::transform(design.terms, m_sizes.begin(), &Grouping::meanSize);
        m_floor = kAsGoodAsZero / m_sizes;
        m_ratios = Eigen::VectorXd::Constant(m_sizes.size(), 0.3);
        m_here = likelihood.evaluate(m_ratios);
    }

    bool hasResidual() const {
        return m_here.squares > 1e-10 * m_df &&
               (m_ratios.array() * m_sizes < kNoResidualLeft).all();
    }

    /// Returns whether there is further to go.
    bool advance() {
        constexpr double kRoundingNoise = 1e-13;
        const Eigen::VectorXd gradient = m_here.traces - m_here.projections / variance();
        Eigen::VectorXd step = boundedStep(gradient);
        if (std::abs(gradient.dot(step)) < 1e-12 &&
            (step.array().abs() * m_sizes < 1e-5 * (1 + m_ratios.array() * m_sizes)).all()) {
            return false;
        }
        for (int halvings = 0; halvings < 20; ++halvings, step /= 2) {
            const Eigen::VectorXd ratios = (m_ratios + step).cwiseMax(m_floor.matrix());
            if (Evaluation there = m_likelihood.evaluate(ratios);
                criterionOf(there) <= criterionOf(m_here) + kRoundingNoise * m_df * 100) {
                m_ratios = ratios;
                m_here = std::move(there);
                return true;
            }
        }
        return false;
    }

    RemlFit finish(const Job& job) const {
        const Eigen::Index terms = m_ratios.size();
        const Eigen::VectorXd isFree = (m_ratios.array() > 100 * m_floor).cast<double>();
        Eigen::MatrixXd curvature = 2 * m_here.information / variance();
        for (Eigen::Index term = 0; term < terms; ++term) {
            job.throwIfCancelled();
            if (isFree[term] > 0) {
                // tr(PGₖPGₗ) would need the whole inverse, but it is the slope of the traces.
                const double nudge = 1e-6 * (m_ratios[term] + 1 / m_sizes[term]);
                const Eigen::VectorXd moved = m_ratios + nudge * Eigen::VectorXd::Unit(terms, term);
                curvature.col(term) +=
                    (m_likelihood.evaluate(moved).traces - m_here.traces) / nudge;
            }
        }
        const Eigen::VectorXd crossed = isFree.cwiseProduct(m_here.projections) / variance();
        Eigen::MatrixXd hessian(terms + 1, terms + 1);
        hessian << isFree.asDiagonal() * (curvature + curvature.transpose()) / 2 *
                       isFree.asDiagonal(),
            crossed, crossed.transpose(), m_df;
        return {m_ratios.cwiseProduct(isFree), variance(), criterionOf(m_here),
                m_likelihood.estimate(m_ratios), pseudoInverseOf(hessian)};
    }

private:
    double variance() const { return m_here.squares / m_df; }

    double criterionOf(const Evaluation& point) const {
        return point.logDeterminant +
               m_df * (1 + std::log(2 * std::numbers::pi * point.squares / m_df));
    }

    /// A ratio falls to a tenth at most, as Newton's step overshoots from above, and reaches zero
    /// only from near it. The others are solved for again once one has been held back.
    Eigen::VectorXd boundedStep(const Eigen::VectorXd& gradient) const {
        const Eigen::Index terms = m_ratios.size();
        Eigen::MatrixXd curvature =
            (m_here.information -
             m_here.projections * m_here.projections.transpose() / m_here.squares) /
            variance();
        // A term whose groups do not differ at all has no information, yet has to fall.
        curvature.diagonal() += 1e-6 * m_here.traces.cwiseAbs2() / m_df;
        const Eigen::ArrayXd ratios = m_ratios;
        const Eigen::VectorXd lowest =
            (ratios * m_sizes < kNearZero).select(m_floor, ratios / 10) - ratios;
        Eigen::VectorXd isFree = (lowest.array() < 0 || gradient.array() < 0).cast<double>();
        Eigen::VectorXd held = Eigen::VectorXd::Zero(terms);
        while (true) {
            Eigen::VectorXd step =
                held - pseudoInverseOf(isFree.asDiagonal() * curvature * isFree.asDiagonal()) *
                           (gradient + curvature * held);
            // The one that reaches its limit first along the step.
            Eigen::Index first = 0;
            const Eigen::ArrayXd shares = (isFree.array() > 0 && step.array() < lowest.array())
                                              .select(lowest.array() / step.array(), 1);
            if (shares.minCoeff(&first) >= 1) {
                return gradient.dot(step) <= 0
                           ? step
                           : (-gradient.cwiseQuotient(curvature.diagonal())).cwiseMax(lowest);
            }
            isFree[first] = 0;
            held[first] = lowest[first];
        }
    }

    Likelihood& m_likelihood;
    double m_df;
    Eigen::ArrayXd m_sizes;
    Eigen::ArrayXd m_floor;
    Eigen::VectorXd m_ratios;
    Evaluation m_here;
};

} // namespace

std::optional<RemlFit> fitByReml(const Design& design, Likelihood& likelihood, const Job& job) {
    constexpr std::size_t kMostSteps = 300;
    constexpr std::size_t kUsualSteps = 10;
    RemlSearch search(design, likelihood);
    for (std::size_t step = 0; step < kMostSteps && search.hasResidual(); ++step) {
        job.throwIfCancelled();
        job.report(phrase("Fitting the mixed model"), step, std::max(step + 2, kUsualSteps));
        if (design.terms.empty() || !search.advance()) {
            return search.finish(job);
        }
    }
    return std::nullopt;
}

} // namespace auricle::mixed
