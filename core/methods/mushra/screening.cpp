#include "core/stats/screening.h"
#include "core/methods/mushra/rules.h"
#include "core/text.h"

#include <algorithm>

namespace auricle {
namespace {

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
            listener.exclude(phrase("Put {} on {} of {} ({:.3g} %; the limit is {} %).", fault,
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

} // namespace

void screenByBs1534(Screening& screening, const PartRatings& part, const Panel& panel,
                    const ScreeningRules& rules) {
    if (screening.noteIfTurnedOff(rules)) {
        return;
    }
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
    } else if (part.method->material.anchors) {
        screening.notes.push_back(
            phrase("The mid-anchor rule was skipped: no condition is known as the 7 kHz anchor."));
    }
}

} // namespace auricle
