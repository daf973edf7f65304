#include "core/methods/bs1116/screening.h"

#include "core/stats/distributions.h"
#include "core/text.h"

#include <map>
#include <set>

namespace auricle {
namespace {

using StimulusKey = std::pair<std::size_t, std::size_t>;

std::set<StimulusKey> findEasyStimuli(Screening& screening, const Panel& panel,
                                      Interval easyRange) {
    std::map<StimulusKey, std::vector<double>> scores;
    for (const Judgement& judgement : panel.judgements()) {
        scores[{judgement.item, judgement.condition}].push_back(judgement.score);
    }
    std::set<StimulusKey> easy;
    for (const auto& [key, values] : scores) {
        const double mean = withoutRoundingNoise(meanOf(values));
        screening.stimuli.push_back({panel.items()[key.first], panel.conditions()[key.second], mean,
                                     easyRange.contains(mean)});
        if (screening.stimuli.back().easy) {
            easy.insert(key);
        }
    }
    if (!easy.empty()) {
        screening.notes.push_back(
            phrase("Screening leaves out {} of {} stimuli as too easy, their mean difference "
                   "grade lying from {} to {}. The results include them.",
                   easy.size(), scores.size(), easyRange.low, easyRange.high));
    }
    return easy;
}

void testDiscrimination(ListenerScreening& listener, const std::vector<double>& differences,
                        double alpha) {
    const Summary summary = *(listener.discrimination = summarise(differences, 1 - 2 * alpha));
    if (const std::optional<double> t = summary.t()) {
        const auto df = static_cast<double>(summary.n - 1);
        listener.p = studentTail(-*t, df);
        if (*listener.p >= alpha) {
            listener.exclude(
                phrase("Did not tell the systems from the reference: mean difference grade {:.2f}, "
                       "t({}) = {:.2f}, one-sided p = {:.3f} (the limit is {}).",
                       *summary.mean, df, *t, *listener.p, alpha));
        }
    } else if (summary.n > 1 && *summary.mean >= 0) {
        listener.exclude(phrase(
            "Did not tell the systems from the reference: all {} difference grades are {:.1f}.",
            summary.n, *summary.mean));
    }
}

} // namespace

void screenByBs1116(Screening& screening, const PartRatings& /*part*/, const Panel& panel,
                    const ScreeningRules& rules) {
    if (screening.noteIfTurnedOff(rules)) {
        return;
    }
    const std::set<StimulusKey> easy = findEasyStimuli(screening, panel, rules.easy);
    std::vector<std::string> untested;
    for (std::size_t index = 0; index < screening.listeners.size(); ++index) {
        std::vector<double> differences;
        for (const Judgement& judgement : panel.judgementsOf(index)) {
            if (!easy.contains({judgement.item, judgement.condition})) {
                differences.push_back(judgement.score);
            }
        }
        testDiscrimination(screening.listeners[index], differences, rules.alpha);
        if (differences.size() < 2) {
            untested.push_back(screening.listeners[index].listener);
        }
    }
    if (untested.size() < screening.listeners.size()) {
        screening.criteria.push_back(
            phrase("had a mean difference grade that was not below zero in a one-sided "
                   "t-test at the {:g} % level, easy material left out",
                   100 * rules.alpha));
    }
    if (!untested.empty()) {
        screening.notes.push_back(
            phrase("The t-test needs two grades of material that is not easy, so it was "
                   "skipped for {}.",
                   listed(untested)));
    }
}

} // namespace auricle
