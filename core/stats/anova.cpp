#include "core/stats/anova.h"

#include "core/language.h"
#include "core/stats/distributions.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace auricle {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;

/// Orthonormal columns: Helmert's contrasts between the levels, or else their mean.
MatrixXd basisOf(Index levels, bool contrasts) {
    if (!contrasts) {
        return MatrixXd::Ones(levels, 1).normalized();
    }
    MatrixXd basis = MatrixXd::Zero(levels, levels - 1);
    for (Index column = 0; column < levels - 1; ++column) {
        basis.col(column).head(column + 1).setOnes();
        basis(column + 1, column) = -static_cast<double>(column + 1);
        basis.col(column).normalize();
    }
    return basis;
}

/// A column per listener, holding their scores on the contrasts of one effect.
MatrixXd contrastScores(const std::vector<std::vector<double>>& rows,
                        const MatrixXd& conditionBasis, const MatrixXd& itemBasis) {
    MatrixXd scores(conditionBasis.cols() * itemBasis.cols(), std::ssize(rows));
    for (Index listener = 0; listener < scores.cols(); ++listener) {
        const MatrixXd grid = Eigen::Map<const MatrixXd>(rows[listener].data(),
                                                         conditionBasis.rows(), itemBasis.rows());
        const MatrixXd byCondition = conditionBasis.transpose() * grid;
        Eigen::Map<MatrixXd>(scores.col(listener).data(), conditionBasis.cols(), itemBasis.cols()) =
            byCondition * itemBasis;
    }
    return scores;
}

std::optional<MultivariateTest> hotelling(const Eigen::VectorXd& mean, const MatrixXd& scatter,
                                          double listeners) {
    const Eigen::LDLT<MatrixXd> factors(scatter);
    if (factors.vectorD().minCoeff() <= 1e-10 * factors.vectorD().maxCoeff()) {
        return std::nullopt;
    }
    const auto df = static_cast<double>(mean.size());
    const double f = listeners * mean.dot(factors.solve(mean)) * (listeners - df) / df;
    return MultivariateTest{f, listeners - df, fisherTail(f, df, listeners - df)};
}

AnovaEffect testEffect(std::string name, const MatrixXd& scores, Index mostLevels) {
    const auto n = static_cast<double>(scores.cols());
    const auto df = static_cast<double>(scores.rows());
    const Eigen::VectorXd mean = scores.rowwise().mean();
    const MatrixXd residuals = scores.colwise() - mean;
    AnovaEffect effect{std::move(name), n * mean.squaredNorm(), residuals.squaredNorm(), df,
                       df * (n - 1)};
    if (effect.errorSumOfSquares < 1e-16 * (1 + effect.sumOfSquares)) {
        effect.errorSumOfSquares = 0;
        return effect;
    }

    EffectTests tests{effect.sumOfSquares / effect.errorSumOfSquares * (n - 1),
                      effect.sumOfSquares / (effect.sumOfSquares + effect.errorSumOfSquares)};
    // Both products have the same squared norm, so the smaller one serves.
    const bool hasEnoughListeners = n > df;
    const MatrixXd scatter = hasEnoughListeners ? MatrixXd(residuals * residuals.transpose())
                                                : MatrixXd(residuals.transpose() * residuals);
    tests.epsilonGg = std::pow(effect.errorSumOfSquares, 2) / (df * scatter.squaredNorm());
    // Huynh and Feldt's formula divides by zero with two listeners, among other cases.
    const double denominator = df * (n - 1 - df * tests.epsilonGg);
    tests.epsilonHf =
        denominator > 1e-9 ? (n * df * tests.epsilonGg - 2) / denominator : tests.epsilonGg;

    const auto pWith = [&](double epsilon) {
        return fisherTail(tests.f, epsilon * df, epsilon * effect.errorDf);
    };
    tests.uncorrectedP = pWith(1);
    tests.greenhouseGeisserP = pWith(tests.epsilonGg);
    tests.huynhFeldtP = pWith(std::min(tests.epsilonHf, 1.0));
    if (hasEnoughListeners) {
        tests.multivariate = hotelling(mean, scatter, n);
    }
    tests.callsForMultivariate = tests.epsilonHf <= 0.85 || scores.cols() >= mostLevels + 30;
    effect.tests = tests;
    return effect;
}

} // namespace

std::optional<FTest> AnovaEffect::chosenTest() const {
    if (!tests) {
        return std::nullopt;
    }
    if (const auto& multivariate = tests->multivariate; multivariate && tests->usesMultivariate()) {
        return FTest{multivariate->f, df, multivariate->errorDf, multivariate->p};
    }
    const double epsilon = std::min(tests->epsilonHf, 1.0);
    return FTest{tests->f, epsilon * df, epsilon * errorDf, tests->huynhFeldtP};
}

std::string AnovaEffect::title() const {
    if (name == "condition") {
        return phrase("condition");
    }
    return name == "item" ? phrase("item") : phrase("condition:item");
}

std::vector<AnovaEffect> repeatedMeasuresAnova(const std::vector<std::vector<double>>& rows,
                                               std::size_t conditions) {
    const auto conditionLevels = static_cast<Index>(conditions);
    const Index itemLevels = std::ssize(rows.front()) / conditionLevels;
    std::vector<AnovaEffect> effects;
    const auto add = [&](const char* name, bool ofCondition, bool ofItem) {
        if ((!ofCondition || conditionLevels > 1) && (!ofItem || itemLevels > 1)) {
            effects.push_back(testEffect(name,
                                         contrastScores(rows, basisOf(conditionLevels, ofCondition),
                                                        basisOf(itemLevels, ofItem)),
                                         std::max(conditionLevels, itemLevels)));
        }
    };
    add("condition", true, false);
    add("item", false, true);
    add("condition:item", true, true);
    return effects;
}

} // namespace auricle
