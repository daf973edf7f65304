#include "core/stats/screening.h"

#include "core/language.h"
#include "core/stats/assessors.h"
#include "core/stats/reliability.h"
#include "core/text.h"

#include <algorithm>
#include <set>

namespace auricle {
namespace {

void applyChecks(Screening& screening, const PartRatings& part, const ScreeningRules& rules) {
    if (rules.enabled && !part.checks.empty()) {
        screening.criteria.push_back(
            phrase("failed more than {} % of the gold and trap trials", rules.toleratedPercent));
    }
    for (ListenerScreening& listener : screening.listeners) {
        if (const auto found = part.checks.find(listener.listener); found != part.checks.end()) {
            const Misses& misses = listener.checks.emplace(found->second);
            if (rules.enabled && misses.exceeds(rules.toleratedPercent)) {
                listener.exclude(phrase("Failed {} of {} gold and trap trials (the limit is {} %).",
                                        misses.missed, misses.trials, rules.toleratedPercent));
            }
        }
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

void ListenerScreening::exclude(const std::string& why) {
    excluded = true;
    reason += (reason.empty() ? "" : " ") + why;
}

bool Screening::noteIfTurnedOff(const ScreeningRules& rules) {
    if (!rules.enabled) {
        notes.push_back(phrase("Screening was turned off."));
    }
    return !rules.enabled;
}

std::vector<bool> Screening::leftOut() const {
    std::vector<bool> marks(listeners.size());
    for (std::size_t index = 0; index < listeners.size(); ++index) {
        marks[index] = listeners[index].excluded && (!leftNobody || listeners[index].overruled);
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
    part.method->analysis.screen(screening, part, panel, rules);
    applyChecks(screening, part, rules);
    applyOverrulings(screening, part.overrulings);

    if (screening.keptCount() == 0 &&
        !std::ranges::all_of(screening.listeners, &ListenerScreening::overruled)) {
        screening.leftNobody = true;
        screening.notes.push_back(
            std::ranges::any_of(screening.listeners, &ListenerScreening::overruled)
                ? phrase("Screening would leave nobody, so the results are unscreened: they lack "
                         "only those whom the experimenter excluded.")
                : phrase("Screening would leave nobody, so the results are unscreened: "
                         "they include every listener."));
    }
    if (part.method->analysis.scoresAreGrades) {
        addReliability(screening, panel);
        addAssessorMeasures(screening, panel);
    }
    return screening;
}

void applyScreening(Screening& screening, Panel& panel) {
    panel.leaveOut(screening.leftOut());
    if (!screening.dropsOutliers) {
        return;
    }
    std::vector<std::vector<double>> scores(panel.conditions().size());
    for (const Judgement& judgement : panel.judgements()) {
        scores[judgement.condition].push_back(judgement.score);
    }
    std::vector<Summary> summaries(scores.size());
    std::ranges::transform(scores, summaries.begin(),
                           [](const auto& own) { return summarise(own, 0.95); });
    const std::size_t before = panel.judgements().size();
    panel.leaveOutIf([&](const Judgement& judgement) {
        const auto& [count, mean, sd, interval] = summaries[judgement.condition];
        return mean && sd && *sd > 1e-9 && std::abs(judgement.score - *mean) >= kOutlyingZ * *sd;
    });
    screening.droppedVotes = before - panel.judgements().size();
    screening.notes.push_back(phrase(
        "Votes at least {} standard deviations from their condition's mean are left out: {} of {}.",
        kOutlyingZ, screening.droppedVotes, before));
}

} // namespace auricle
