#pragma once

#include "core/stats/analysis.h"
#include "core/stats/power.h"

namespace auricle {

/// What is known of the grades before the test. Either part may be missing.
struct PilotFigures {
    /// Of the listeners' mean differences between two conditions, on `size.items` items.
    std::optional<double> differenceSd{};
    std::optional<Spreads> spreads{};
    PanelSize size{};
};

/// Throws Error, naming `source`, if the part has too few grades to go by.
PilotFigures pilotFiguresOf(const PartAnalysis& pilot, std::string_view source);

/// How many listeners find the difference on so many items.
struct AdviceForItems {
    std::size_t items = 0;
    /// For a claim about these items, and about items like them. Nothing if no panel is enough.
    std::optional<std::size_t> listenersForThese{};
    std::optional<std::size_t> listenersForNew{};
    /// What the second claim's power comes to with ever more listeners.
    std::optional<double> ceiling{};
};

struct PanelAdvice {
    PowerGoal goal{};
    PilotFigures figures{};
    AdviceForItems planned{};
    /// For a few usual numbers of items, the planned one among them.
    std::vector<AdviceForItems> alternatives{};
    /// The fewest with which a large enough panel reaches the goal.
    std::optional<std::size_t> fewestItems{};

    /// Only for a stated number of listeners.
    std::optional<std::size_t> listeners{};
    std::optional<double> powerForThese{};
    std::optional<double> powerForNew{};
    std::optional<std::size_t> itemsForListeners{};
};

/// Without `items` it plans for as many as the figures were taken on.
PanelAdvice advisePanel(const PowerGoal& goal, const PilotFigures& figures,
                        std::optional<std::size_t> items, std::optional<std::size_t> listeners);

} // namespace auricle
