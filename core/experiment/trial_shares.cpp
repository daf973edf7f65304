#include "core/experiment/trial_shares.h"

#include <algorithm>

namespace auricle {

std::vector<DistinctTrial> distinctTrialsOf(const StudyItem& item, const PartSettings& settings,
                                            std::size_t firstTurn) {
    StudyItem rated = item;
    if (settings.openReference && item.hasReference()) {
        rated.stimuli.erase(rated.stimuli.begin());
    }
    std::vector<DistinctTrial> trials;
    for (std::vector<StimulusId>& signals : settings.method->trials.sets(rated, settings)) {
        trials.push_back({item.reference().id, std::move(signals), firstTurn + trials.size()});
    }
    return trials;
}

std::vector<DistinctTrial> shareOfTrials(const StudyPart& part, Seed seed, std::size_t place) {
    std::vector<std::vector<DistinctTrial>> byItem;
    for (const StudyItem* item : part.testItems()) {
        byItem.push_back(distinctTrialsOf(*item, part.settings, byItem.size()));
    }
    const std::size_t distinct = part.distinctTrials();
    const std::size_t count = part.settings.shareOf(distinct, byItem.size());

    std::vector<DistinctTrial> share;
    const auto take = [&](const DistinctTrial& trial, std::size_t timesTakenBefore) {
        share.emplace_back(trial).turn += timesTakenBefore;
    };
    if (count == distinct) {
        for (const std::vector<DistinctTrial>& trials : byItem) {
            std::ranges::for_each(trials, [&](const DistinctTrial& trial) { take(trial, place); });
        }
        return share;
    }

    // A Latin square: in each round every item gives one trial, a step further on than its
    // neighbour.
    Random(deriveSeed(seed, "items")).shuffle(byItem);
    for (std::size_t item = 0; item < byItem.size(); ++item) {
        std::vector<DistinctTrial>& trials = byItem[item];
        Random(deriveSeed(seed, "conditions")).shuffle(trials);
        std::ranges::rotate(trials,
                            trials.begin() + static_cast<std::ptrdiff_t>(item % trials.size()));
    }
    std::vector<const DistinctTrial*> list;
    for (std::size_t round = 0; list.size() < distinct; ++round) {
        for (const std::vector<DistinctTrial>& trials : byItem) {
            if (round < trials.size()) {
                list.push_back(&trials[round]);
            }
        }
    }
    for (std::size_t next = place * count; share.size() < count; ++next) {
        if (part.settings.eachItemOnce) {
            // An item with fewer trials starts over sooner, so that no share has it twice.
            const std::vector<DistinctTrial>& trials = byItem[next % byItem.size()];
            const std::size_t round = next / byItem.size();
            take(trials[round % trials.size()], round / trials.size());
        } else {
            take(*list[next % distinct], next / distinct);
        }
    }
    return share;
}

} // namespace auricle
