#pragma once

#include "core/stats/mixed/design.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

namespace auricle::mixed {

/// A row for each vote, holding the numbers of the effects that add up to it.
using Incidence = Eigen::Matrix<int, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// The equations (WᵀW + D)x = r, for an incidence W and a diagonal D.
///
/// The votes fall into blocks, such as those of each listener. Most effects concern one block alone
/// and are eliminated there, so the work grows only in step with the number of blocks. What is left
/// is one dense system of the shared effects.
class BlockEquations {
public:
    BlockEquations(const Incidence& incidence, const Grouping& blocks);

    /// Roughly the multiplications of factorise() and inverseDiagonal() together.
    static double costOf(const Incidence& incidence, const Grouping& blocks);

    /// Returns the logarithm of the determinant. The other two use the last factorisation.
    double factorise(const Eigen::VectorXd& diagonal);
    Eigen::MatrixXd solve(const Eigen::MatrixXd& sides) const;
    Eigen::VectorXd inverseDiagonal() const;

private:
    /// How many votes one of a block's own effects has in common with a shared one.
    struct Link {
        Eigen::Index own;
        double votes;
    };

    struct Block {
        std::vector<int> own{};
        Eigen::MatrixXd counts{};
        Eigen::MatrixXd inverse{};
        /// Rising places in m_shared, and the links of each.
        std::vector<int> touched{};
        std::vector<std::vector<Link>> links{};
    };

    static void eliminate(const Block& block, Eigen::MatrixXd& shared);

    std::vector<Block> m_blocks;
    std::vector<int> m_shared;
    Eigen::MatrixXd m_sharedCounts;
    Eigen::LLT<Eigen::MatrixXd> m_factors;
    Eigen::Index m_effects;
};

} // namespace auricle::mixed
