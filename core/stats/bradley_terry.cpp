#include "core/stats/bradley_terry.h"

#include "core/stats/distributions.h"
#include "core/text.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <set>

namespace auricle {
namespace {

/// Those whom no chain of wins leads to from the first condition.
std::vector<std::string> unreached(const Eigen::MatrixXd& wins,
                                   const std::vector<std::string>& names) {
    std::vector<bool> isReached(names.size());
    isReached[0] = true;
    for (std::vector<Eigen::Index> open{0}; !open.empty();) {
        const Eigen::Index winner = open.back();
        open.pop_back();
        for (Eigen::Index loser = 0; loser < wins.cols(); ++loser) {
            if (wins(winner, loser) > 0 && !isReached[loser]) {
                isReached[loser] = true;
                open.push_back(loser);
            }
        }
    }
    std::vector<std::string> rest;
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (!isReached[index]) {
            rest.push_back(names[index]);
        }
    }
    return rest;
}

struct WorthFit {
    Eigen::VectorXd values;
    Eigen::MatrixXd covariance;
};

/// By Newton's method. The information is a Laplacian, and adding 1/n to each of its elements makes
/// it invertible without changing anything among centred values.
WorthFit fitWorths(const Eigen::MatrixXd& wins) {
    const Eigen::Index count = wins.rows();
    const double shift = 1 / static_cast<double>(count);
    WorthFit fit{Eigen::VectorXd::Zero(count), {}};
    Eigen::LLT<Eigen::MatrixXd> solver;
    double largestStep = 1;
    for (int round = 0; round < 500 && largestStep > 1e-12; ++round) {
        Eigen::MatrixXd information = Eigen::MatrixXd::Constant(count, count, shift);
        Eigen::VectorXd slope = Eigen::VectorXd::Zero(count);
        for (Eigen::Index a = 0; a < count; ++a) {
            for (Eigen::Index b = 0; b < count; ++b) {
                const double answers = wins(a, b) + wins(b, a);
                const double chance = 1 / (1 + std::exp(fit.values[b] - fit.values[a]));
                slope[a] += wins(a, b) - answers * chance;
                information(a, a) += answers * chance * (1 - chance);
                information(a, b) -= answers * chance * (1 - chance);
            }
        }
        const Eigen::VectorXd step = solver.compute(information).solve(slope);
        largestStep = step.cwiseAbs().maxCoeff();
        // Far from the maximum a whole step can overshoot.
        fit.values += step / std::max(largestStep, 1.0);
    }
    fit.covariance = solver.solve(Eigen::MatrixXd::Identity(count, count)).array() - shift;
    return fit;
}

} // namespace

void addBradleyTerry(PartAnalysis& analysis, std::span<const Meeting> meetings, double confidence) {
    constexpr std::size_t kMostConditions = 300;
    std::map<std::string, std::size_t, decltype(&naturalLess)> answers(naturalLess);
    for (const Meeting& meeting : meetings) {
        answers[meeting.first] += meeting.answers;
        answers[meeting.second] += meeting.answers;
    }
    if (answers.size() > kMostConditions) {
        analysis.notes.push_back(
            phrase("There are no scale values for more than {} conditions.", kMostConditions));
        return;
    }
    std::vector<std::string> names(answers.size());
    std::ranges::transform(answers, names.begin(), [](const auto& entry) { return entry.first; });
    const auto count = std::ssize(names);
    Eigen::MatrixXd wins = Eigen::MatrixXd::Zero(count, count);
    for (const Meeting& meeting : meetings) {
        const auto a = std::ranges::find(names, meeting.first) - names.begin();
        const auto b = std::ranges::find(names, meeting.second) - names.begin();
        wins(a, b) += meeting.shareWon * static_cast<double>(meeting.answers);
        wins(b, a) += (1 - meeting.shareWon) * static_cast<double>(meeting.answers);
    }
    if (const auto unbeaten = unreached(wins, names); !unbeaten.empty()) {
        analysis.notes.push_back(phrase(
            "There are no scale values, as none of the other conditions was ever preferred to {}.",
            listed(unbeaten)));
        return;
    }
    if (const auto winless = unreached(wins.transpose(), names); !winless.empty()) {
        analysis.notes.push_back(
            phrase("There are no scale values, as {} never won against the other conditions.",
                   listed(winless)));
        return;
    }

    const auto [values, covariance] = fitWorths(wins);
    const double z = normalQuantile((1 + confidence) / 2);
    for (Eigen::Index a = 0; a < count; ++a) {
        const double error = std::sqrt(covariance(a, a));
        analysis.scaleValues.push_back({names[a],
                                        {answers.at(names[a]), values[a], std::nullopt,
                                         Interval{values[a] - z * error, values[a] + z * error}},
                                        error});
        for (Eigen::Index b = a + 1; b < count; ++b) {
            const double difference = values[a] - values[b];
            const double spread =
                std::sqrt(covariance(a, a) + covariance(b, b) - 2 * covariance(a, b));
            analysis.scaleDifferences.push_back({names[a], names[b], difference, spread,
                                                 2 * normalTail(std::abs(difference) / spread)});
        }
    }
    std::ranges::stable_sort(analysis.scaleValues, std::greater(),
                             [](const ScaleValue& value) { return *value.summary.mean; });
}

} // namespace auricle
