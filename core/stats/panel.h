#pragma once

#include "core/experiment/ratings.h"
#include "core/language.h"

#include <span>

namespace auricle {

/// One listener's judgement of one stimulus.
struct Judgement {
    std::size_t listener = 0;
    std::size_t item = 0;
    std::size_t condition = 0;
    /// More than one where the trial was repeated.
    std::vector<double> scores{};
    /// Their mean, which is what statistics use: a repeat is not another listener.
    double score = 0;
};

/// A part's ratings with numbers in place of names, in an order that does not depend on theirs.
class Panel {
public:
    explicit Panel(const PartRatings& part);

    /// Listeners and items are in natural order, and conditions in the part's.
    const std::vector<std::string>& listeners() const { return m_listeners; }
    const std::vector<std::string>& items() const { return m_items; }
    const std::vector<std::string>& conditions() const { return m_conditions; }
    std::optional<std::size_t> findCondition(std::string_view name) const;

    /// By listener, then item, then condition.
    std::span<const Judgement> judgements() const { return m_judgements; }
    std::span<const Judgement> judgementsOf(std::size_t listener) const;

    /// Drops the judgements of the marked listeners. All numbers stay as they are.
    void leaveOut(const std::vector<bool>& listeners);

    /// Drops single judgements.
    void leaveOutIf(const std::function<bool(const Judgement&)>& isLeftOut);

private:
    std::vector<std::string> m_listeners;
    std::vector<std::string> m_items;
    std::vector<std::string> m_conditions;
    std::vector<Judgement> m_judgements;
};

/// Listeners' means for some conditions, over the items on which they rated them all, so that easy
/// and hard items do not pass for a difference.
struct MatchedMeans {
    /// One for each listener who has such an item, with a mean for each condition.
    std::vector<std::vector<double>> rows{};
    /// The scores behind them, by condition, and how many those are in all.
    std::vector<std::vector<double>> scores{};
    std::size_t votes = 0;

    /// Each row's first mean, less its second if there is one.
    std::vector<double> differences() const;
};

/// The judgements are in a Panel's order.
MatchedMeans matchedMeans(std::span<const Judgement> judgements,
                          std::span<const std::size_t> conditions);

} // namespace auricle
