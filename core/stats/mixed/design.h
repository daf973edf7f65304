#pragma once

#include "core/stats/mixed/mixed_model.h"

#include <array>

namespace auricle::mixed {

/// The factors of a vote, as bits, so that an interaction is their union.
using Factors = unsigned;
constexpr Factors kListener = 1;
constexpr Factors kItem = 2;
constexpr Factors kCondition = 4;

/// The votes sorted into groups, which are numbered from 0.
struct Grouping {
    Factors factors = 0;
    std::vector<int> groupOfVote{};
    int count = 0;

    double meanSize() const { return static_cast<double>(groupOfVote.size()) / count; }
};

constexpr std::array<std::pair<RandomTerm, Factors>, 5> kTermFactors{
    {{RandomTerm::Listener, kListener},
     {RandomTerm::Item, kItem},
     {RandomTerm::ListenerCondition, kListener | kCondition},
     {RandomTerm::ItemCondition, kItem | kCondition},
     {RandomTerm::ListenerItem, kListener | kItem}}};

/// What is fitted: one vote for each listener, item and condition that has any.
struct Design {
    explicit Design(std::span<const Judgement* const> judgements);

    Grouping groupedBy(Factors factors) const;
    bool isComplete() const;
    double errorDf() const { return static_cast<double>(scores.size()) - conditions.count; }

    std::span<const Judgement* const> votes;
    double grandMean;
    /// Less their grand mean, which keeps the sums of squares accurate.
    std::vector<double> scores;
    Grouping listeners;
    Grouping items;
    /// Numbered in the panel's order.
    Grouping conditions;
    /// Those that the votes can tell from each other, from the conditions and from the residual.
    std::vector<Grouping> terms;
};

} // namespace auricle::mixed
