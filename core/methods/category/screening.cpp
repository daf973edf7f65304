#include "core/methods/category/screening.h"

#include "core/stats/reliability.h"
#include "core/text.h"

namespace auricle {
namespace {

void excludeUnvarying(Screening& screening, const Panel& panel, double leastVariance) {
    // P.808's blocks have ten votes. A handful can be alike by chance.
    constexpr std::size_t kFewestVotes = 8;
    std::size_t judged = 0;
    std::vector<ListenerScreening*> unvarying;
    for (std::size_t index = 0; ListenerScreening & listener : screening.listeners) {
        std::vector<double> votes;
        for (const Judgement& judgement : panel.judgementsOf(index++)) {
            votes.insert(votes.end(), judgement.scores.begin(), judgement.scores.end());
        }
        if (votes.size() >= kFewestVotes) {
            ++judged;
            listener.voteVariance =
                withoutRoundingNoise(std::pow(summarise(votes, 0.95).sd.value_or(0), 2));
            if (listener.voteVariance < leastVariance) {
                unvarying.push_back(&listener);
            }
        }
    }
    if (judged == 0 || 2 * unvarying.size() > judged) {
        screening.notes.push_back(
            judged == 0 ? phrase("P.808's rule on the spread of votes was skipped: it needs {} "
                                 "from a listener.",
                                 kFewestVotes)
                        : phrase("P.808's rule on the spread of votes was skipped: most listeners' "
                                 "votes hardly vary, so the material may not."));
        return;
    }
    screening.criteria.push_back(
        phrase("gave votes with a variance below {}, as in P.808", leastVariance));
    for (ListenerScreening* listener : unvarying) {
        listener->exclude(phrase("The votes have a variance of {:.2f} (the least is {}).",
                                 listener->voteVariance.value_or(0), leastVariance));
    }
}

void excludeDissenting(Screening& screening, const Panel& panel, double leastAgreement) {
    addReliability(screening, panel);
    screening.criteria.push_back(
        phrase("correlated below {} with the rest of the panel", leastAgreement));
    for (ListenerScreening& listener : screening.listeners) {
        if (const double r = listener.agreement.value_or(1); r < leastAgreement) {
            listener.exclude(phrase("The correlation with the panel is {:.2f} (the least is {}).",
                                    r, leastAgreement));
        }
    }
}

} // namespace

void screenByP808(Screening& screening, const PartRatings& part, const Panel& panel,
                  const ScreeningRules& rules) {
    if (screening.noteIfTurnedOff(rules)) {
        return;
    }
    if (part.checks.empty()) {
        screening.notes.push_back(phrase("There were no gold or trap trials to screen by."));
    }
    if (rules.leastVariance > 0) {
        excludeUnvarying(screening, panel, rules.leastVariance);
    }
    if (rules.leastAgreement > 0) {
        excludeDissenting(screening, panel, rules.leastAgreement);
    }
    screening.dropsOutliers = rules.dropsOutliers;
}

} // namespace auricle
