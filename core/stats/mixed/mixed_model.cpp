#include "core/stats/mixed/mixed_model.h"

#include "core/stats/distributions.h"
#include "core/stats/mixed/reml.h"
#include "core/text.h"

#include <Eigen/Eigenvalues>

namespace auricle {
namespace {

/// `form` gives cᵀMc, for the contrast c and a matrix M.
template <typename Form>
Estimate estimateOf(const mixed::RemlFit& fit, double value, Form form) {
    const double variance = form(fit.estimates.covariance);
    Eigen::VectorXd slopes = Eigen::VectorXd::Constant(fit.uncertainty.rows(), variance);
    std::ranges::transform(fit.estimates.slopes, slopes.begin(), form);
    // Below half a degree of freedom an interval is endless for any purpose, and soon overflows.
    return {value, std::sqrt(fit.residualVariance * variance),
            std::max(variance * variance / slopes.dot(fit.uncertainty * slopes), 0.5)};
}

/// Fai and Cornelius' degrees of freedom, for the differences from the first condition.
FTest testConditions(const mixed::RemlFit& fit) {
    const Eigen::Index count = fit.estimates.means.size() - 1;
    Eigen::MatrixXd contrasts(count + 1, count);
    contrasts << -Eigen::RowVectorXd::Ones(count), Eigen::MatrixXd::Identity(count, count);
    contrasts *= Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(
                     contrasts.transpose() * fit.estimates.covariance * contrasts)
                     .eigenvectors();
    FTest test{.df = static_cast<double>(count)};
    Eigen::ArrayXd dfs(count);
    for (Eigen::Index index = 0; index < count; ++index) {
        const Eigen::VectorXd contrast = contrasts.col(index);
        const Estimate each =
            estimateOf(fit, contrast.dot(fit.estimates.means), [&](const Eigen::MatrixXd& matrix) {
                return contrast.dot(matrix * contrast);
            });
        test.f += std::pow(each.value / each.standardError, 2) / test.df;
        dfs[index] = each.df;
    }
    if (dfs.maxCoeff() - dfs.minCoeff() < 1e-8) {
        test.errorDf = dfs.mean();
    } else {
        const double expected = (dfs / (dfs - 2)).sum();
        test.errorDf = dfs.minCoeff() <= 2 ? 2 : 2 * expected / (expected - test.df);
    }
    test.p = fisherTail(test.f, test.df, test.errorDf);
    return test;
}

void addMeansAndPairs(MixedModel& model, const mixed::Design& design, const mixed::RemlFit& fit) {
    model.means.resize(design.conditions.count);
    for (std::size_t vote = 0; vote < design.votes.size(); ++vote) {
        MarginalMean& mean = model.means[design.conditions.groupOfVote[vote]];
        mean.condition = design.votes[vote]->condition;
        ++mean.votes;
    }
    const Eigen::VectorXd& means = fit.estimates.means;
    for (Eigen::Index a = 0; a < means.size(); ++a) {
        model.means[a].estimate =
            estimateOf(fit, means[a] + design.grandMean,
                       [a](const Eigen::MatrixXd& matrix) { return matrix(a, a); });
        for (Eigen::Index b = a + 1;
             b < means.size() && model.means.size() <= kMostContrastedConditions; ++b) {
            model.pairs.push_back(
                {model.means[a].condition, model.means[b].condition,
                 estimateOf(fit, means[a] - means[b], [a, b](const Eigen::MatrixXd& matrix) {
                     return matrix(a, a) + matrix(b, b) - 2 * matrix(a, b);
                 })});
        }
    }
}

MixedModel modelOf(const mixed::Design& design, const mixed::RemlFit& fit) {
    MixedModel model{design.votes.size(),
                     static_cast<std::size_t>(design.listeners.count),
                     static_cast<std::size_t>(design.items.count),
                     {{RandomTerm::Residual, fit.residualVariance}},
                     fit.criterion};
    for (Eigen::Index index = 0; const mixed::Grouping& term : design.terms) {
        model.variances[keyOf(mixed::kTermFactors, term.factors)] =
            fit.ratios[index++] * fit.residualVariance;
    }
    addMeansAndPairs(model, design, fit);
    if (model.means.size() > 1) {
        model.test = testConditions(fit);
    }
    return model;
}

} // namespace

Interval Estimate::interval(double confidence) const {
    const double half = studentQuantile((1 + confidence) / 2, df) * standardError;
    return {value - half, value + half};
}

double Estimate::p() const {
    return 2 * studentTail(std::abs(value) / standardError, df);
}

double MixedModel::coverage() const {
    return static_cast<double>(votes) / static_cast<double>(listeners * items * means.size());
}

const MarginalMean* MixedModel::find(std::size_t condition) const {
    const auto found = std::ranges::find(means, condition, &MarginalMean::condition);
    return found == means.end() ? nullptr : &*found;
}

MixedFit fitMixedModel(const Panel& panel, const std::vector<bool>& conditions, const Job& job) {
    constexpr int kMostConditions = 500;
    std::vector<const Judgement*> votes;
    for (const Judgement& judgement : panel.judgements()) {
        if (conditions[judgement.condition]) {
            votes.push_back(&judgement);
        }
    }
    if (votes.empty()) {
        return {.whyNot = phrase("only the reference and the anchors were rated")};
    }
    const mixed::Design design(votes);
    if (design.listeners.count < 2 ||
        design.errorDf() <= static_cast<double>(design.terms.size())) {
        return {.whyNot = phrase("there are too few listeners or votes")};
    }
    const auto make =
        design.isComplete() ? mixed::likelihoodOfCompletePanel : mixed::likelihoodOfAnyPanel;
    const auto likelihood = design.conditions.count > kMostConditions ? nullptr : make(design);
    if (!likelihood) {
        return {.whyNot = phrase("the panel has too many listeners, items and conditions at once")};
    }
    const std::optional<mixed::RemlFit> fit = fitByReml(design, *likelihood, job);
    if (!fit) {
        return {.whyNot = phrase("listeners and items explain the scores with no error left over")};
    }
    return {modelOf(design, *fit)};
}

} // namespace auricle
