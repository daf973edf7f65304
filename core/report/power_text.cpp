#include "core/report/power_text.h"

#include "core/report/phrases.h"

namespace auricle {
namespace {

std::string wholePercent(double fraction) {
    // Rounded down, so that a power just short of the goal does not read as the goal.
    return formatPercent(std::floor(100 * withoutRoundingNoise(fraction) + 1e-9) / 100);
}

std::string listenersNeeded(std::optional<std::size_t> count) {
    return count ? counted("{} listener", *count) : phrase("more than {} listeners", kLargestPanel);
}

std::string describeNewItems(const PanelAdvice& advice) {
    const auto& [items, forThese, forNew, ceiling] = advice.planned;
    if (!ceiling) {
        return items > 1 ? "" : phrase("One item says nothing of other items.");
    }
    if (*ceiling >= advice.goal.power) {
        return phrase("To show that it holds for other items too takes {}.",
                      listenersNeeded(forNew));
    }
    return phrase("More listeners cannot show that it holds for other items too: with {} the power "
                  "stays at about {}.",
                  counted("{} item", items), wholePercent(*ceiling)) +
           (advice.fewestItems
                ? ' ' + phrase("That takes at least {}.", counted("{} item", *advice.fewestItems))
                : "");
}

} // namespace

std::string describeSpreads(const Spreads& spreads) {
    return phrase(
        "Standard deviations: {:.2g} for listener × condition, {:.2g} for item × condition "
        "and {:.2g} for a single grade.",
        spreads.listenerSd, spreads.itemSd, spreads.residualSd);
}

std::string describeAdvice(const PanelAdvice& advice) {
    Paragraph text;
    text << phrase("To find a difference of {:g} on these items with {} power takes {}.",
                   advice.goal.difference, formatPercent(advice.goal.power),
                   listenersNeeded(advice.planned.listenersForThese));
    if (advice.figures.spreads) {
        text << describeNewItems(advice);
    }
    if (advice.listeners && advice.powerForThese) {
        const std::string panel = counted("{} listener", *advice.listeners);
        text << (advice.powerForNew
                     ? phrase("With {} the power is {} for these items and {} for other items.",
                              panel, wholePercent(*advice.powerForThese),
                              wholePercent(*advice.powerForNew))
                     : phrase("With {} the power is {}.", panel,
                              wholePercent(*advice.powerForThese)));
        if (advice.powerForNew && *advice.powerForNew < advice.goal.power) {
            text << (advice.itemsForListeners
                         ? phrase("That panel would need {}.",
                                  counted("{} item", *advice.itemsForListeners))
                         : phrase("No number of items makes up for so few listeners."));
        }
    }
    return text.text();
}

TextTable adviceTable(const PanelAdvice& advice) {
    const auto cellOf = [](std::optional<std::size_t> count) {
        return count ? std::to_string(*count) : phrase("none enough");
    };
    TextTable table{"rrrr",
                    {{phrase("Items"), phrase("Listeners, for these items"),
                      phrase("Listeners, for other items too"), phrase("Highest power")}}};
    for (const auto& [items, forThese, forNew, ceiling] : advice.alternatives) {
        table.rows.push_back({std::to_string(items), cellOf(forThese), cellOf(forNew),
                              ceiling ? wholePercent(*ceiling) : "-"});
    }
    return table;
}

std::string describeTrialsNeeded(const PowerGoal& goal, std::optional<std::size_t> planned) {
    Paragraph text;
    const std::string share = formatPercent(0.5 + goal.difference);
    if (const std::optional<TrialsNeeded> needed = trialsForBinomialTest(goal)) {
        text << phrase("To tell a share of {} from guessing with {} power takes {} of a condition, "
                       "of which {} must agree.",
                       share, formatPercent(goal.power), counted("{} trial", needed->first.trials),
                       needed->first.critical);
        if (needed->stable.trials > needed->first.trials) {
            text << phrase("Some larger numbers fall short again; all from {} on are enough.",
                           needed->stable.trials);
        }
    } else {
        text << phrase("To tell a share of {} from guessing takes more than {} trials.", share,
                       kLargestPanel);
    }
    if (planned) {
        const BinomialTest test = binomialTest(goal, *planned);
        const std::string trials = counted("{} trial", test.trials);
        text << (test.critical > test.trials
                     ? phrase("With {} no result is significant.", trials)
                     : phrase("With {} the power is {}.", trials, wholePercent(test.power)));
    }
    text << phrase("Listeners can share the trials only if they hear alike.");
    return text.text();
}

} // namespace auricle
