#include "core/stats/screening.h"

#include "core/language.h"
#include "core/stats/distributions.h"
#include "core/stats/reliability.h"
#include "core/text.h"

#include <algorithm>
#include <map>
#include <set>

namespace auricle {
namespace {

void exclude(ListenerScreening& listener, const std::string& reason) {
    listener.excluded = true;
    listener.reason += (listener.reason.empty() ? "" : " ") + reason;
}

/// Counts every presentation of a condition, so that a repeat cannot average a miss away.
template <typename IsMiss>
std::optional<Misses> countMisses(std::span<const Judgement> judgements, std::size_t condition,
                                  IsMiss isMiss) {
    Misses misses;
    for (const Judgement& judgement : judgements) {
        if (judgement.condition == condition) {
            misses.trials += judgement.scores.size();
            misses.missed += std::ranges::count_if(
                judgement.scores, [&](double score) { return isMiss(judgement.item, score); });
        }
    }
    return misses.trials > 0 ? std::optional(misses) : std::nullopt;
}

template <typename IsMiss>
void applyMissRule(Screening& screening, const Panel& panel, std::size_t condition,
                   const ScreeningRules& rules, std::optional<Misses> ListenerScreening::* field,
                   const std::string& fault, IsMiss isMiss) {
    screening.criteria.push_back(
        phrase("put {} on more than {} % of the items", fault, rules.toleratedPercent));
    for (std::size_t index = 0; index < screening.listeners.size(); ++index) {
        ListenerScreening& listener = screening.listeners[index];
        const std::optional<Misses>& misses =
            listener.*field = countMisses(panel.judgementsOf(index), condition, isMiss);
        if (misses && misses->exceeds(rules.toleratedPercent)) {
            exclude(listener, phrase("Put {} on {} of {} ({:.3g} %; the limit is {} %).", fault,
                                     misses->missed, counted("{} item", misses->trials),
                                     misses->percent(), rules.toleratedPercent));
        }
    }
}

void findExemptItems(Screening& screening, const Panel& panel, std::size_t midAnchor,
                     const ScreeningRules& rules) {
    screening.items.resize(panel.items().size());
    for (const Judgement& judgement : panel.judgements()) {
        if (judgement.condition == midAnchor) {
            Misses& misses = screening.items[judgement.item].midAnchor;
            ++misses.trials;
            misses.missed += judgement.score > rules.highestMidAnchor ? 1 : 0;
        }
    }
    std::vector<std::string> exempt;
    for (std::size_t index = 0; index < screening.items.size(); ++index) {
        ItemScreening& item = screening.items[index];
        item.item = panel.items()[index];
        item.exempt = item.midAnchor.exceeds(rules.exemptPercent);
        if (item.exempt) {
            exempt.push_back(item.item);
        }
    }
    if (!exempt.empty()) {
        screening.notes.push_back(
            phrase("The mid-anchor rule leaves out {}, on which more than {} % of the "
                   "listeners put that anchor above {}.",
                   listed(exempt), rules.exemptPercent, rules.highestMidAnchor));
    }
}

void screenByBs1534(Screening& screening, const PartRatings& part, const Panel& panel,
                    const ScreeningRules& rules) {
    if (!part.hasStandardScale()) {
        screening.notes.push_back(
            phrase("Screening was skipped: its rules are for a scale of 0 to 100, and "
                   "this one runs from {} to {}.",
                   part.scale.bottom, part.scale.top));
        return;
    }
    if (const auto reference = panel.findCondition(part.roles.reference)) {
        applyMissRule(screening, panel, *reference, rules, &ListenerScreening::reference,
                      phrase("the hidden reference below {}", rules.lowestReference),
                      [&](std::size_t, double score) { return score < rules.lowestReference; });
    } else {
        screening.notes.push_back(
            phrase("The hidden-reference rule was skipped: no condition is known "
                   "as the hidden reference."));
    }
    if (const auto midAnchor = panel.findCondition(part.roles.midAnchor)) {
        findExemptItems(screening, panel, *midAnchor, rules);
        applyMissRule(screening, panel, *midAnchor, rules, &ListenerScreening::midAnchor,
                      phrase("the mid anchor above {}", rules.highestMidAnchor),
                      [&](std::size_t item, double score) {
                          return score > rules.highestMidAnchor && !screening.items[item].exempt;
                      });
    } else if (part.method == Method::Mushra) {
        screening.notes.push_back(
            phrase("The mid-anchor rule was skipped: no condition is known as the 7 kHz anchor."));
    }
}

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
            exclude(
                listener,
                phrase("Did not tell the systems from the reference: mean difference grade {:.2f}, "
                       "t({}) = {:.2f}, one-sided p = {:.3f} (the limit is {}).",
                       *summary.mean, df, *t, *listener.p, alpha));
        }
    } else if (summary.n > 1 && *summary.mean >= 0) {
        exclude(
            listener,
            phrase(
                "Did not tell the systems from the reference: all {} difference grades are {:.1f}.",
                summary.n, *summary.mean));
    }
}

void screenByBs1116(Screening& screening, const Panel& panel, const ScreeningRules& rules) {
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

void describeAbxListeners(Screening& screening, const Panel& panel) {
    screening.notes.push_back(phrase("Screening was skipped: ABX has no rule for it."));
    for (std::size_t index = 0; index < screening.listeners.size(); ++index) {
        std::vector<double> answers;
        for (const Judgement& judgement : panel.judgementsOf(index)) {
            answers.insert(answers.end(), judgement.scores.begin(), judgement.scores.end());
        }
        screening.listeners[index].discrimination = Summary{answers.size(), meanOf(answers)};
        screening.listeners[index].p = fairCoinTail(std::ranges::count(answers, 1), answers.size());
    }
}

void applyOverrulings(Screening& screening, const std::vector<Overruling>& overrulings) {
    for (const Overruling& overruling : overrulings) {
        const auto listener = std::ranges::find(screening.listeners, overruling.listener,
                                                &ListenerScreening::listener);
        if (listener != screening.listeners.end()) {
            listener->overruled = true;
            listener->excluded = overruling.excluded;
            listener->reason =
                listener->reason + (listener->reason.empty() ? "" : " ") +
                (overruling.excluded ? phrase("Excluded by the experimenter: {}", overruling.reason)
                                     : phrase("Kept by the experimenter: {}", overruling.reason));
        }
    }
}

} // namespace

bool Misses::exceeds(double limitPercent) const {
    // Multiplied out, so that exactly 15 % is not tipped over by a division.
    return 100.0 * static_cast<double>(missed) >
           withoutRoundingNoise(limitPercent * static_cast<double>(trials));
}

std::vector<bool> Screening::leftOut() const {
    std::vector<bool> marks(listeners.size());
    for (std::size_t index = 0; index < listeners.size(); ++index) {
        marks[index] = listeners[index].excluded && !leftNobody;
    }
    return marks;
}

std::size_t Screening::keptCount() const {
    const std::vector<bool> marks = leftOut();
    return std::count(marks.begin(), marks.end(), false);
}

Screening screenListeners(const PartRatings& part, const Panel& panel,
                          const ScreeningRules& rules) {
    Screening screening;
    for (const std::string& listener : panel.listeners()) {
        std::set<std::size_t> items;
        for (const Judgement& judgement : panel.judgementsOf(screening.listeners.size())) {
            items.insert(judgement.item);
        }
        screening.listeners.push_back({.listener = listener, .items = items.size()});
    }
    if (part.method == Method::Abx) {
        describeAbxListeners(screening, panel);
    } else if (part.method == Method::Paired) {
        screening.notes.push_back(
            phrase("Screening was skipped: a paired comparison has no rule for it."));
    } else if (!rules.enabled) {
        screening.notes.push_back(phrase("Screening was turned off."));
    } else if (part.method == Method::Bs1116) {
        screenByBs1116(screening, panel, rules);
    } else {
        screenByBs1534(screening, part, panel, rules);
    }
    applyOverrulings(screening, part.overrulings);

    if (!screening.listeners.empty() && screening.keptCount() == 0) {
        screening.leftNobody = true;
        screening.notes.push_back(
            phrase("Screening would leave nobody, so the results are unscreened: "
                   "they include every listener."));
    }
    if (part.method != Method::Abx) {
        addReliability(screening, panel);
    }
    return screening;
}

} // namespace auricle
