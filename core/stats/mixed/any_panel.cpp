#include "core/stats/mixed/block_equations.h"
#include "core/stats/mixed/likelihood.h"

namespace auricle::mixed {
namespace {

/// The effects of each term in turn, and the conditions' means last.
Incidence incidenceOf(const Design& design) {
    Incidence incidence(std::ssize(design.scores), std::ssize(design.terms) + 1);
    int first = 0;
    for (Eigen::Index column = 0; column < incidence.cols(); ++column) {
        const Grouping& grouping =
            column < std::ssize(design.terms) ? design.terms[column] : design.conditions;
        incidence.col(column) =
            Eigen::ArrayXi::Map(grouping.groupOfVote.data(), incidence.rows()) + first;
        first += grouping.count;
    }
    return incidence;
}

class AnyPanel : public Likelihood {
public:
    AnyPanel(const Design& design, Incidence incidence, const Grouping& blocks)
        : m_design(design),
          m_incidence(std::move(incidence)),
          m_equations(m_incidence, blocks),
          m_scores(Eigen::VectorXd::Map(design.scores.data(), m_incidence.rows())),
          m_effects(m_incidence.maxCoeff() + 1) {
        for (Eigen::Index first = 0; const Grouping& term : design.terms) {
            m_firstEffects.push_back(std::exchange(first, first + term.count));
        }
    }

    Evaluation evaluate(const Eigen::VectorXd& ratios) override {
        const Eigen::Index terms = ratios.size();
        Evaluation found{factorise(ratios), 0, Eigen::VectorXd(terms), Eigen::VectorXd(terms)};
        const Eigen::MatrixXd effects = m_equations.solve(summedByEffect(m_scores));
        Eigen::VectorXd residuals = m_scores;
        for (Eigen::Index vote = 0; vote < residuals.size(); ++vote) {
            for (const int effect : m_incidence.row(vote)) {
                residuals[vote] -= effects(effect);
            }
        }
        found.squares = residuals.squaredNorm();

        const Eigen::MatrixXd inverse = m_equations.inverseDiagonal();
        const Eigen::MatrixXd sums = summedByEffect(residuals);
        Eigen::MatrixXd grouped(residuals.size(), terms);
        for (Eigen::Index term = 0; term < terms; ++term) {
            const double ratio = ratios[term];
            found.logDeterminant += m_design.terms[term].count * std::log(ratio);
            found.squares += rowsOf(term, effects).squaredNorm() / ratio;
            found.traces[term] = (1 - rowsOf(term, inverse).array() / ratio).sum() / ratio;
            found.projections[term] = rowsOf(term, sums).squaredNorm();
            for (Eigen::Index vote = 0; vote < grouped.rows(); ++vote) {
                grouped(vote, term) = sums(m_incidence(vote, term));
            }
        }
        const Eigen::MatrixXd sides = summedByEffect(grouped);
        found.information =
            grouped.transpose() * grouped - sides.transpose() * m_equations.solve(sides);
        return found;
    }

    Estimates estimate(const Eigen::VectorXd& ratios) override {
        factorise(ratios);
        const int count = m_design.conditions.count;
        Eigen::MatrixXd sides = Eigen::MatrixXd::Zero(m_effects, count);
        sides.bottomRows(count).setIdentity();
        const Eigen::MatrixXd columns = m_equations.solve(sides);
        Estimates found{columns.transpose() * summedByEffect(m_scores), columns.bottomRows(count)};
        for (Eigen::Index term = 0; term < ratios.size(); ++term) {
            const Eigen::MatrixXd weights = rowsOf(term, columns) / ratios[term];
            found.slopes.emplace_back(weights.transpose() * weights);
        }
        return found;
    }

private:
    Eigen::Block<const Eigen::MatrixXd> rowsOf(Eigen::Index term,
                                               const Eigen::MatrixXd& all) const {
        return all.middleRows(m_firstEffects[term], m_design.terms[term].count);
    }

    double factorise(const Eigen::VectorXd& ratios) {
        Eigen::VectorXd diagonal = Eigen::VectorXd::Zero(m_effects);
        for (Eigen::Index term = 0; term < ratios.size(); ++term) {
            diagonal.segment(m_firstEffects[term], m_design.terms[term].count)
                .setConstant(1 / ratios[term]);
        }
        return m_equations.factorise(diagonal);
    }

    Eigen::MatrixXd summedByEffect(const Eigen::MatrixXd& byVote) const {
        Eigen::MatrixXd sums = Eigen::MatrixXd::Zero(m_effects, byVote.cols());
        for (Eigen::Index column = 0; column < byVote.cols(); ++column) {
            for (Eigen::Index vote = 0; vote < byVote.rows(); ++vote) {
                for (const int effect : m_incidence.row(vote)) {
                    sums(effect, column) += byVote(vote, column);
                }
            }
        }
        return sums;
    }

    const Design& m_design;
    Incidence m_incidence;
    BlockEquations m_equations;
    Eigen::MatrixXd m_scores;
    Eigen::Index m_effects;
    std::vector<Eigen::Index> m_firstEffects;
};

} // namespace

std::unique_ptr<Likelihood> likelihoodOfAnyPanel(const Design& design) {
    // About 2500 shared effects: some seconds for each of twenty evaluations, and 200 MB.
    constexpr double kMostMultiplications = 1.6e10;
    Incidence incidence = incidenceOf(design);
    const auto costOf = [&](const Grouping* blocks) {
        return BlockEquations::costOf(incidence, *blocks);
    };
    const Grouping* const blocks =
        std::ranges::min({&design.listeners, &design.items, &design.conditions}, {}, costOf);
    if (costOf(blocks) > kMostMultiplications) {
        return nullptr;
    }
    return std::make_unique<AnyPanel>(design, std::move(incidence), *blocks);
}

} // namespace auricle::mixed
