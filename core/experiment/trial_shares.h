#pragma once

#include "core/experiment/study.h"

namespace auricle {

/// What one trial hides, before its signals have places.
struct DistinctTrial {
    StimulusId reference;
    std::vector<StimulusId> signals;

    /// Alternates between an item's pairs, and for one pair between the items and the listeners.
    std::size_t turn;
};

std::vector<DistinctTrial> distinctTrialsOf(const StudyItem& item, const PartSettings& settings,
                                            std::size_t firstTurn = 0);

/// The trials of the listener at `place`, from 0. If that is not all of them, listeners take their
/// shares in turn from one list, which follows from `seed` alone. So any run of consecutive places
/// gives all trials equal votes, give or take one, and each share is spread over items and
/// conditions.
std::vector<DistinctTrial> shareOfTrials(const StudyPart& part, Seed seed, std::size_t place);

} // namespace auricle
