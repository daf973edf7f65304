#include "core/stats/panel_advice.h"

#include "core/stats/modelling.h"

#include <set>

namespace auricle {
namespace {

constexpr double kEndless = std::numeric_limits<double>::infinity();

/// Pooled over the pairs of systems.
std::optional<double> differenceSdOf(const PartAnalysis& pilot) {
    const std::vector<bool> isSystem = systemsOf(pilot.source);
    double squares = 0;
    double df = 0;
    for (const Contrast& contrast : pilot.contrasts) {
        if (isSystem[contrast.a] && isSystem[contrast.b]) {
            const auto own = static_cast<double>(contrast.difference.n - 1);
            squares += own * std::pow(contrast.difference.sd.value_or(0), 2);
            df += own;
        }
    }
    return squares > 0 ? std::optional(std::sqrt(squares / df)) : std::nullopt;
}

std::optional<double> sdOn(const PilotFigures& figures, const PanelSize& size) {
    if (figures.differenceSd && size.items == figures.size.items) {
        return figures.differenceSd;
    }
    return figures.spreads ? std::optional(differenceSd(*figures.spreads, size)) : std::nullopt;
}

PanelSize sizeWith(const PilotFigures& figures, double listeners, std::size_t items) {
    return {listeners, static_cast<double>(items), figures.size.coverage};
}

AdviceForItems adviseForItems(const PowerGoal& goal, const PilotFigures& figures,
                              std::size_t items) {
    const PanelSize size = sizeWith(figures, kEndless, items);
    AdviceForItems advice{items};
    if (const std::optional<double> sd = sdOn(figures, size)) {
        advice.listenersForThese = listenersForPairedTest(goal, *sd);
    }
    if (figures.spreads && items > 1) {
        advice.listenersForNew = listenersForModel(goal, *figures.spreads, size);
        advice.ceiling = crossedPower(goal, *figures.spreads, size);
    }
    return advice;
}

} // namespace

PilotFigures pilotFiguresOf(const PartAnalysis& pilot, std::string_view source) {
    PilotFigures figures{
        differenceSdOf(pilot), {}, {.items = static_cast<double>(pilot.items.size())}};
    if (const auto& model = pilot.mixed; model && model->means.size() > 1 && model->items > 1) {
        const auto sdOf = [&](RandomTerm term) {
            return model->variances.contains(term) ? std::sqrt(model->variances.at(term)) : 0;
        };
        figures.spreads = {sdOf(RandomTerm::ListenerCondition), sdOf(RandomTerm::ItemCondition),
                           sdOf(RandomTerm::Residual)};
        figures.size.coverage = model->coverage();
    }
    if (!figures.differenceSd && !figures.spreads) {
        fail(
            "{}: a pilot needs two listeners whose grades of two systems differ, the reference and "
            "the anchors aside. Give a larger one, or state the spreads.",
            source);
    }
    return figures;
}

PanelAdvice advisePanel(const PowerGoal& goal, const PilotFigures& figures,
                        std::optional<std::size_t> items, std::optional<std::size_t> listeners) {
    const std::size_t planned = items.value_or(std::lround(figures.size.items));
    PanelAdvice advice{goal, figures, adviseForItems(goal, figures, planned)};
    if (figures.spreads) {
        for (const std::size_t count : std::set<std::size_t>{5, 10, 20, 40, planned}) {
            advice.alternatives.push_back(adviseForItems(goal, figures, count));
        }
        advice.fewestItems = itemsForModel(goal, *figures.spreads, sizeWith(figures, kEndless, 0));
    }
    advice.listeners = listeners;
    if (listeners) {
        const PanelSize size = sizeWith(figures, static_cast<double>(*listeners), planned);
        if (const std::optional<double> sd = sdOn(figures, size)) {
            advice.powerForThese = pairedPower(goal, *sd, *listeners);
        }
        if (figures.spreads && planned > 1) {
            advice.powerForNew = crossedPower(goal, *figures.spreads, size);
            advice.itemsForListeners = itemsForModel(goal, *figures.spreads, size);
        }
    }
    return advice;
}

} // namespace auricle
