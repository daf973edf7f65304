#include "core/stats/mixed/block_equations.h"

#include <map>

namespace auricle::mixed {
namespace {

constexpr int kShared = -1;

/// For each effect its block, or kShared.
std::vector<int> ownersOf(const Incidence& incidence, const Grouping& blocks) {
    constexpr int kUnseen = -2;
    std::vector<int> owners(incidence.maxCoeff() + 1, kUnseen);
    for (Eigen::Index vote = 0; vote < incidence.rows(); ++vote) {
        const int block = blocks.groupOfVote[vote];
        for (const int effect : incidence.row(vote)) {
            int& owner = owners[effect];
            owner = owner == kUnseen || owner == block ? block : kShared;
        }
    }
    return owners;
}

double logDeterminantOf(const Eigen::LLT<Eigen::MatrixXd>& factors) {
    return 2 * factors.matrixLLT().diagonal().array().log().sum();
}

Eigen::MatrixXd inverseOf(const Eigen::LLT<Eigen::MatrixXd>& factors) {
    return factors.solve(Eigen::MatrixXd::Identity(factors.rows(), factors.rows()));
}

} // namespace

double BlockEquations::costOf(const Incidence& incidence, const Grouping& blocks) {
    double shared = 0;
    Eigen::ArrayXd own = Eigen::ArrayXd::Zero(blocks.count);
    for (const int owner : ownersOf(incidence, blocks)) {
        ++(owner == kShared ? shared : own[owner]);
    }
    const double touched = std::min(shared, 3 * blocks.meanSize());
    return shared * shared * shared + 2 * own.cube().sum() +
           8 * static_cast<double>(incidence.rows()) * touched;
}

BlockEquations::BlockEquations(const Incidence& incidence, const Grouping& blocks)
    : m_blocks(blocks.count), m_effects(incidence.maxCoeff() + 1) {
    const std::vector<int> owners = ownersOf(incidence, blocks);
    std::vector<int> places(owners.size());
    for (int effect = 0; effect < m_effects; ++effect) {
        std::vector<int>& list =
            owners[effect] == kShared ? m_shared : m_blocks[owners[effect]].own;
        places[effect] = static_cast<int>(list.size());
        list.push_back(effect);
    }
    m_sharedCounts.setZero(std::ssize(m_shared), std::ssize(m_shared));
    std::vector<std::vector<Eigen::Index>> votesOfBlock(m_blocks.size());
    for (Eigen::Index vote = 0; vote < incidence.rows(); ++vote) {
        votesOfBlock[blocks.groupOfVote[vote]].push_back(vote);
    }
    for (auto votes = votesOfBlock.begin(); Block & block : m_blocks) {
        block.counts.setZero(std::ssize(block.own), std::ssize(block.own));
        std::map<std::pair<int, int>, double> links;
        const auto count = [&](int first, int second) {
            if ((owners[first] == kShared) == (owners[second] == kShared)) {
                ++(owners[first] == kShared ? m_sharedCounts : block.counts)(places[first],
                                                                             places[second]);
            } else if (owners[first] == kShared) {
                ++links[{places[first], places[second]}];
            }
        };
        for (const Eigen::Index vote : *votes++) {
            for (const int first : incidence.row(vote)) {
                std::ranges::for_each(std::span(&incidence(vote, 0), incidence.cols()),
                                      std::bind_front(count, first));
            }
        }
        for (const auto& [ends, common] : links) {
            if (block.touched.empty() || block.touched.back() != ends.first) {
                block.touched.push_back(ends.first);
                block.links.emplace_back();
            }
            block.links.back().push_back({ends.second, common});
        }
    }
}

void BlockEquations::eliminate(const Block& block, Eigen::MatrixXd& shared) {
    const Eigen::Index touched = std::ssize(block.touched);
    Eigen::MatrixXd solved = Eigen::MatrixXd::Zero(block.inverse.rows(), touched);
    for (Eigen::Index column = 0; column < touched; ++column) {
        for (const auto [own, votes] : block.links[column]) {
            solved.col(column) += votes * block.inverse.col(own);
        }
    }
    const Eigen::MatrixXd byOwn = solved.transpose();
    Eigen::VectorXd change(touched);
    // Only the lower triangle is read.
    for (Eigen::Index column = 0; column < touched; ++column) {
        change.setZero();
        for (const auto [own, votes] : block.links[column]) {
            change.tail(touched - column) += votes * byOwn.col(own).tail(touched - column);
        }
        auto target = shared.col(block.touched[column]);
        for (Eigen::Index row = column; row < touched; ++row) {
            target[block.touched[row]] -= change[row];
        }
    }
}

double BlockEquations::factorise(const Eigen::VectorXd& diagonal) {
    const auto withDiagonal = [&](Eigen::MatrixXd counts, const std::vector<int>& effects) {
        for (Eigen::Index place = 0; place < counts.rows(); ++place) {
            counts(place, place) += diagonal[effects[place]];
        }
        return counts;
    };
    Eigen::MatrixXd shared = withDiagonal(m_sharedCounts, m_shared);
    double logDeterminant = 0;
    for (Block& block : m_blocks) {
        const Eigen::LLT<Eigen::MatrixXd> factors(withDiagonal(block.counts, block.own));
        logDeterminant += logDeterminantOf(factors);
        block.inverse = inverseOf(factors);
        eliminate(block, shared);
    }
    return logDeterminant + logDeterminantOf(m_factors.compute(shared));
}

Eigen::MatrixXd BlockEquations::solve(const Eigen::MatrixXd& sides) const {
    Eigen::MatrixXd shared = sides(m_shared, Eigen::all);
    for (const Block& block : m_blocks) {
        const Eigen::MatrixXd alone = block.inverse * Eigen::MatrixXd(sides(block.own, Eigen::all));
        for (std::size_t column = 0; column < block.touched.size(); ++column) {
            for (const auto [own, votes] : block.links[column]) {
                shared.row(block.touched[column]) -= votes * alone.row(own);
            }
        }
    }
    m_factors.solveInPlace(shared);
    Eigen::MatrixXd solution(sides.rows(), sides.cols());
    solution(m_shared, Eigen::all) = shared;
    for (const Block& block : m_blocks) {
        Eigen::MatrixXd rest = sides(block.own, Eigen::all);
        for (std::size_t column = 0; column < block.touched.size(); ++column) {
            for (const auto [own, votes] : block.links[column]) {
                rest.row(own) -= votes * shared.row(block.touched[column]);
            }
        }
        solution(block.own, Eigen::all) = Eigen::MatrixXd(block.inverse * rest);
    }
    return solution;
}

Eigen::VectorXd BlockEquations::inverseDiagonal() const {
    const Eigen::MatrixXd shared = inverseOf(m_factors);
    Eigen::VectorXd diagonal(m_effects);
    diagonal(m_shared) = shared.diagonal();
    for (const Block& block : m_blocks) {
        // With the links B, the block's part of the inverse is A⁻¹ + A⁻¹ B S⁻¹ Bᵀ A⁻¹.
        const Eigen::Index touched = std::ssize(block.touched);
        Eigen::MatrixXd once = Eigen::MatrixXd::Zero(touched, block.inverse.rows());
        Eigen::VectorXd gathered(touched);
        for (Eigen::Index column = 0; column < touched; ++column) {
            const auto source = shared.col(block.touched[column]);
            for (Eigen::Index row = 0; row < touched; ++row) {
                gathered[row] = source[block.touched[row]];
            }
            for (const auto [own, votes] : block.links[column]) {
                once.col(own) += votes * gathered;
            }
        }
        once.transposeInPlace();
        Eigen::MatrixXd twice = Eigen::MatrixXd::Zero(once.rows(), once.rows());
        for (Eigen::Index column = 0; column < touched; ++column) {
            for (const auto [own, votes] : block.links[column]) {
                twice.col(own) += votes * once.col(column);
            }
        }
        const Eigen::MatrixXd product = block.inverse * twice;
        diagonal(block.own) = Eigen::VectorXd(block.inverse.diagonal() +
                                              product.cwiseProduct(block.inverse).rowwise().sum());
    }
    return diagonal;
}

} // namespace auricle::mixed
