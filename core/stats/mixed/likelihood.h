#pragma once

#include "core/stats/mixed/design.h"

#include <Eigen/Core>

#include <memory>

namespace auricle::mixed {

/// The scores y have the covariance σ²H, with H = I + Σ θₖGₖ. Gₖ is 1 where two votes share a group
/// of term k, so θₖ is that term's variance over the residual's. P is the inverse of H with the
/// conditions' means projected out, and e = Py.
struct Evaluation {
    /// ln|H| + ln|XᵀH⁻¹X|.
    double logDeterminant = 0;
    /// yᵀPy.
    double squares = 0;
    /// tr(PGₖ).
    Eigen::VectorXd traces{};
    /// eᵀGₖe.
    Eigen::VectorXd projections{};
    /// eᵀGₖPGₗe.
    Eigen::MatrixXd information{};
};

struct Estimates {
    Eigen::VectorXd means{};
    /// In units of σ², and its derivative by each θ.
    Eigen::MatrixXd covariance{};
    std::vector<Eigen::MatrixXd> slopes{};
};

/// The parts of the restricted likelihood of one design, which must outlive it. Every θ is above 0.
class Likelihood {
public:
    virtual ~Likelihood() = default;

    virtual Evaluation evaluate(const Eigen::VectorXd& ratios) = 0;
    virtual Estimates estimate(const Eigen::VectorXd& ratios) = 0;
};

/// In closed form, from the mean squares.
std::unique_ptr<Likelihood> likelihoodOfCompletePanel(const Design& design);
/// From Henderson's equations. Null if those would take minutes or gigabytes.
std::unique_ptr<Likelihood> likelihoodOfAnyPanel(const Design& design);

} // namespace auricle::mixed
