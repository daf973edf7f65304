#include "core/stats/reliability.h"

#include <map>

namespace auricle {
namespace {

struct Tally {
    double sum = 0;
    double count = 0;
};

std::optional<double> pooledRepeatSd(std::span<const Judgement> judgements) {
    Tally squares;
    for (const Judgement& judgement : judgements) {
        for (const double score : judgement.scores) {
            squares.sum += std::pow(score - judgement.score, 2);
        }
        squares.count += static_cast<double>(judgement.scores.size() - 1);
    }
    return squares.count > 0 ? std::optional(std::sqrt(squares.sum / squares.count)) : std::nullopt;
}

} // namespace

void addReliability(Screening& screening, const Panel& panel) {
    const std::vector<bool> leftOut = screening.leftOut();
    std::map<std::pair<std::size_t, std::size_t>, Tally> kept;
    for (const Judgement& judgement : panel.judgements()) {
        Tally& tally = kept[{judgement.item, judgement.condition}];
        if (!leftOut[judgement.listener]) {
            tally = {tally.sum + judgement.score, tally.count + 1};
        }
    }
    for (std::size_t index = 0; index < screening.listeners.size(); ++index) {
        std::vector<double> own;
        std::vector<double> others;
        std::vector<double> distances;
        const double ownShare = leftOut[index] ? 0 : 1;
        for (const Judgement& judgement : panel.judgementsOf(index)) {
            const Tally& tally = kept.at({judgement.item, judgement.condition});
            if (tally.count > ownShare) {
                own.push_back(judgement.score);
                others.push_back((tally.sum - ownShare * judgement.score) /
                                 (tally.count - ownShare));
                distances.push_back(std::abs(own.back() - others.back()));
            }
        }
        ListenerScreening& listener = screening.listeners[index];
        listener.agreement = correlationOf(own, others);
        listener.meanDeviation =
            distances.empty() ? std::nullopt : std::optional(meanOf(distances));
        listener.repeatSd = pooledRepeatSd(panel.judgementsOf(index));
    }
}

} // namespace auricle
