#include "core/stats/mixed/likelihood.h"

#include <bit>

namespace auricle::mixed {
namespace {

/// In a complete panel H has one eigenvalue for each line of the ANOVA table.
class CompletePanel : public Likelihood {
public:
    explicit CompletePanel(const Design& design) : m_design(design) {
        constexpr Factors kAll = kListener | kItem | kCondition;
        std::array<double, kAll + 1> squares{};
        std::array<double, kAll + 1> cells{};
        for (Factors factors = 0; factors <= kAll; ++factors) {
            const Grouping grouping = design.groupedBy(factors);
            squares.at(factors) = meansOf(grouping).squaredNorm() * grouping.meanSize();
            cells.at(factors) = grouping.count;
            if ((factors & ~kCondition) == 0) {
                continue;
            }
            Stratum stratum{.weights = Eigen::VectorXd(design.terms.size())};
            for (Factors part = 0; part <= factors; ++part) {
                if ((part & factors) == part) {
                    const double sign = std::popcount(factors ^ part) % 2 == 0 ? 1 : -1;
                    stratum.squares += sign * squares.at(part);
                    stratum.df += sign * cells.at(part);
                }
            }
            stratum.squares = std::max(stratum.squares, 0.0);
            for (Eigen::Index index = 0; const Grouping& term : design.terms) {
                stratum.weights[index++] =
                    (term.factors & factors) == factors ? term.meanSize() : 0;
            }
            m_strata.push_back(stratum);
        }
    }

    Evaluation evaluate(const Eigen::VectorXd& ratios) override {
        const Grouping& conditions = m_design.conditions;
        Evaluation sums{conditions.count * std::log(conditions.meanSize()), 0,
                        Eigen::VectorXd::Zero(ratios.size()), Eigen::VectorXd::Zero(ratios.size()),
                        Eigen::MatrixXd::Zero(ratios.size(), ratios.size())};
        for (const auto& [df, squares, weights] : m_strata) {
            const double eigenvalue = 1 + weights.dot(ratios);
            const Eigen::VectorXd shares = weights / eigenvalue;
            sums.logDeterminant += df * std::log(eigenvalue);
            sums.squares += squares / eigenvalue;
            sums.traces += df * shares;
            sums.projections += squares / eigenvalue * shares;
            sums.information += squares / eigenvalue * shares * shares.transpose();
        }
        return sums;
    }

    Estimates estimate(const Eigen::VectorXd& ratios) override {
        const int count = m_design.conditions.count;
        const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(count, count);
        const Eigen::MatrixXd ones = Eigen::MatrixXd::Ones(count, count);
        Estimates found{meansOf(m_design.conditions), identity / m_design.conditions.meanSize()};
        for (Eigen::Index index = 0; const Grouping& term : m_design.terms) {
            found.slopes.emplace_back(((term.factors & kCondition) != 0 ? count * identity : ones) /
                                      term.count);
            found.covariance += ratios[index++] * found.slopes.back();
        }
        return found;
    }

private:
    struct Stratum {
        double df = 0;
        double squares = 0;
        /// Of each θ in its eigenvalue.
        Eigen::VectorXd weights{};
    };

    Eigen::VectorXd meansOf(const Grouping& grouping) const {
        Eigen::VectorXd sums = Eigen::VectorXd::Zero(grouping.count);
        for (std::size_t vote = 0; vote < m_design.scores.size(); ++vote) {
            sums[grouping.groupOfVote[vote]] += m_design.scores[vote];
        }
        return sums / grouping.meanSize();
    }

    const Design& m_design;
    std::vector<Stratum> m_strata;
};

} // namespace

std::unique_ptr<Likelihood> likelihoodOfCompletePanel(const Design& design) {
    return std::make_unique<CompletePanel>(design);
}

} // namespace auricle::mixed
