#pragma once

#include "core/stats/mixed/likelihood.h"

namespace auricle::mixed {

struct RemlFit {
    /// Each term's variance over the residual's; exactly 0 on the boundary.
    Eigen::VectorXd ratios{};
    double residualVariance = 0;
    /// Minus twice the restricted log-likelihood.
    double criterion = 0;
    Estimates estimates{};
    /// The inverse Hessian of the criterion by each ratio and, last, by ln σ². A ratio of 0 has
    /// zeros.
    Eigen::MatrixXd uncertainty{};
};

/// Nothing if the terms explain the scores entirely, so that no residual is left to go by.
std::optional<RemlFit> fitByReml(const Design& design, Likelihood& likelihood, const Job& job);

} // namespace auricle::mixed
