#include "core/stats/assessors.h"

#include "core/stats/distributions.h"

#include <map>

namespace auricle {
namespace {

using ScoresByStimulus = std::map<std::pair<std::size_t, std::size_t>, std::vector<double>>;

Summary summaryOfAll(std::span<const Judgement> judgements) {
    std::vector<double> scores;
    for (const Judgement& judgement : judgements) {
        scores.insert(scores.end(), judgement.scores.begin(), judgement.scores.end());
    }
    return summarise(scores, 0.95);
}

/// A one-way ANOVA on the stimuli, with the repeats as its error.
void addRepeatMeasures(ListenerScreening& listener, std::span<const Judgement> judgements,
                       double span) {
    const Summary all = summaryOfAll(judgements);
    const double errorSd = listener.repeatSd.value_or(0);
    if (errorSd < 1e-9 || judgements.size() < 2) {
        return;
    }
    double squares = 0;
    for (const Judgement& judgement : judgements) {
        squares += static_cast<double>(judgement.scores.size()) *
                   std::pow(judgement.score - all.mean.value_or(0), 2);
    }
    const auto df = static_cast<double>(judgements.size() - 1);
    const double f = squares / df / (errorSd * errorSd);
    listener.assessor.discrimination = f;
    listener.assessor.discriminationP =
        fisherTail(f, df, static_cast<double>(all.n - judgements.size()));
    listener.assessor.reliability = span / errorSd;
}

} // namespace

void addAssessorMeasures(Screening& screening, const Panel& panel) {
    ScoresByStimulus byStimulus;
    for (const Judgement& judgement : panel.judgements()) {
        byStimulus[{judgement.item, judgement.condition}].push_back(judgement.score);
    }
    std::map<ScoresByStimulus::key_type, double> panelMeans;
    for (const auto& [stimulus, scores] : byStimulus) {
        // A vote that is its stimulus' only one would agree with itself.
        if (scores.size() > 1) {
            panelMeans[stimulus] = meanOf(scores);
        }
    }
    std::vector<double> spreads;
    for (std::size_t index = 0; index < screening.listeners.size(); ++index) {
        if (const std::optional<double> sd = summaryOfAll(panel.judgementsOf(index)).sd) {
            spreads.push_back(*sd);
        }
    }
    for (std::size_t index = 0; index < screening.listeners.size() && !spreads.empty(); ++index) {
        ListenerScreening& listener = screening.listeners[index];
        addRepeatMeasures(listener, panel.judgementsOf(index), meanOf(spreads));
        std::vector<double> departures;
        for (const Judgement& judgement : panel.judgementsOf(index)) {
            if (const auto mean = panelMeans.find({judgement.item, judgement.condition});
                mean != panelMeans.end()) {
                departures.push_back(judgement.score - mean->second);
            }
        }
        if (const double sd = summarise(departures, 0.95).sd.value_or(0); sd > 1e-9) {
            listener.assessor.agreement = meanOf(spreads) / sd;
        }
    }
}

} // namespace auricle
