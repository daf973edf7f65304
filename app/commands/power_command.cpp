#include "app/commands/analysis_options.h"
#include "app/commands/json_output.h"
#include "app/commands/text_table.h"
#include "app/workflows/results/read_pilot.h"
#include "core/report/phrases.h"
#include "core/report/power_text.h"

namespace auricle {
namespace {

struct PowerOptions {
    AnalysisRequest pilot;
    std::optional<double> difference;
    std::optional<double> share;
    double power = PowerGoal().power;
    std::optional<double> listenerSd;
    std::optional<double> itemSd;
    std::optional<double> residualSd;
    std::optional<double> differenceSd;
    std::optional<std::size_t> listeners;
    std::optional<std::size_t> items;
    std::optional<std::size_t> trials;
    bool json = false;
};

Json goalJson(const PowerGoal& goal, const std::vector<std::string>& warnings) {
    return {{"difference", goal.difference},
            {"power", goal.power},
            {"alpha", goal.alpha},
            {"warnings", warnings}};
}

Json binomialJson(const BinomialTest& test) {
    return {{"trials", test.trials},
            {"critical", test.critical},
            {"real_alpha", test.realAlpha},
            {"power", test.power}};
}

void adviseOnTrials(const PowerOptions& options, PowerGoal goal, const Pilot& pilot) {
    if (goal.difference > 0.5) {
        throw CLI::ValidationError("--difference",
                                   "for answers that are right or wrong it is the share "
                                   "above a half, such as 0.2. Or give --share 0.7");
    }
    // Either of two rivals may win, so that test looks both ways.
    goal.alpha /= pilot.method->material.rivals ? 2 : 1;
    if (!options.json) {
        printOut("{}\n", describeTrialsNeeded(goal, options.trials));
        return;
    }
    const std::optional<TrialsNeeded> needed = trialsForBinomialTest(goal);
    Json json = goalJson(goal, pilot.warnings);
    json.update(
        {{"share", 0.5 + goal.difference},
         {"first", needed ? binomialJson(needed->first) : Json()},
         {"stable", needed ? binomialJson(needed->stable) : Json()},
         {"planned", options.trials ? binomialJson(binomialTest(goal, *options.trials)) : Json()}});
    printJson(json);
}

PilotFigures withStated(PilotFigures figures, const PowerOptions& options) {
    if (options.listenerSd || options.itemSd || options.residualSd) {
        if (!figures.spreads &&
            !(options.listenerSd && options.itemSd && options.residualSd && options.items)) {
            throw CLI::ValidationError(
                "Without a pilot, give all of --listener-sd, --item-sd, --residual-sd and --items");
        }
        const Spreads known = figures.spreads.value_or(Spreads());
        figures.spreads = {options.listenerSd.value_or(known.listenerSd),
                           options.itemSd.value_or(known.itemSd),
                           options.residualSd.value_or(known.residualSd)};
        figures.differenceSd.reset();
    }
    if (options.differenceSd) {
        figures.differenceSd = options.differenceSd;
        figures.size.items =
            options.items ? static_cast<double>(*options.items) : figures.size.items;
    }
    if (!figures.spreads && !figures.differenceSd) {
        throw CLI::ValidationError("Give a pilot; or --difference-sd; or --listener-sd, --item-sd, "
                                   "--residual-sd and --items; or --share for ABX");
    }
    if (!figures.spreads && options.items &&
        static_cast<double>(*options.items) != figures.size.items) {
        fail("{}: it cannot tell how the items vary, so it speaks only of its own. Leave out "
             "--items, or state the spreads.",
             options.pilot.source.string());
    }
    return figures;
}

Json itemsJson(const AdviceForItems& advice) {
    return {{"items", advice.items},
            {"listeners_these_items", orNull(advice.listenersForThese)},
            {"listeners_new_items", orNull(advice.listenersForNew)},
            {"power_ceiling", orNull(advice.ceiling)}};
}

Json adviceJson(const PanelAdvice& advice, const Pilot& pilot) {
    const std::optional<Spreads>& spreads = advice.figures.spreads;
    Json json = goalJson(advice.goal, pilot.warnings);
    json.update({{"difference_sd", orNull(advice.figures.differenceSd)},
                 {"listener_sd", memberOf(spreads, &Spreads::listenerSd)},
                 {"item_sd", memberOf(spreads, &Spreads::itemSd)},
                 {"residual_sd", memberOf(spreads, &Spreads::residualSd)},
                 {"coverage", advice.figures.size.coverage}});
    json.update(itemsJson(advice.planned));
    json["items"] = spreads || pilot.listeners > 0 ? json["items"] : Json();
    json.update({{"fewest_items", orNull(advice.fewestItems)},
                 {"listeners", orNull(advice.listeners)},
                 {"power_these_items", orNull(advice.powerForThese)},
                 {"power_new_items", orNull(advice.powerForNew)},
                 {"items_for_listeners", orNull(advice.itemsForListeners)},
                 {"alternatives", arrayOf(advice.alternatives, itemsJson)}});
    return json;
}

void printAdvice(const PanelAdvice& advice, const Pilot& pilot) {
    if (pilot.listeners > 0) {
        printOut("The pilot has {} and {:g} items.\n", counted("{} listener", pilot.listeners),
                 pilot.figures.size.items);
    }
    if (advice.figures.spreads) {
        printOut("{}\n", describeSpreads(*advice.figures.spreads));
    }
    if (advice.figures.size.coverage < 1) {
        printOut("As in the pilot, each listener is taken to rate {:.0f} % of the stimuli.\n",
                 100 * advice.figures.size.coverage);
    }
    printOut("{}\n", describeAdvice(advice));
    if (!advice.alternatives.empty()) {
        printOut("\n{}\n", formatTable(adviceTable(advice)));
    }
    printOut("This is for one two-sided comparison at α = {}. For several, divide --alpha by their "
             "number.\n",
             advice.goal.alpha);
}

void runPower(const PowerOptions& options) {
    if (!options.difference && !options.share) {
        throw CLI::RequiredError("--difference");
    }
    const PowerGoal goal{options.share ? withoutRoundingNoise(*options.share - 0.5)
                                       : options.difference.value_or(0),
                         options.power, options.pilot.options.alpha};
    const Pilot pilot = options.pilot.source.empty()
                            ? Pilot{options.pilot.table.method.value_or(usualMethod())}
                            : readPilot(options.pilot, ConsoleJob(0).job());
    if (options.share || !pilot.method->analysis.scoresAreGrades) {
        adviseOnTrials(options, goal, pilot);
    } else if (pilot.scale && goal.difference > pilot.scale->top - pilot.scale->bottom) {
        fail("{}: its scale runs from {} to {}, so no difference can be {}. Give a smaller one.",
             options.pilot.source.string(), pilot.scale->bottom, pilot.scale->top, goal.difference);
    } else {
        const PanelAdvice advice =
            advisePanel(goal, withStated(pilot.figures, options), options.items, options.listeners);
        options.json ? printJson(adviceJson(advice, pilot)) : printAdvice(advice, pilot);
    }
    printWarnings(pilot.warnings);
}

} // namespace

void addPowerCommand(CLI::App& app) {
    const auto [command, options] = addCommand<PowerOptions>(
        app, "power", "Say how many listeners and items find a difference",
        "auricle power pilot.auricle --difference 5\n  auricle power --difference 5 --items 10 "
        "--listener-sd 4 --item-sd 3 --residual-sd 6\n  auricle power --share 0.7 --trials 16",
        runPower);
    constexpr Interval kCounts{2, kLargestPanel};
    CLI::Option* const difference =
        addNumberOption(command, "--difference", options.difference, {0.001, 999},
                        "The smallest that matters, on the grading scale");
    addNumberOption(command, "--share", options.share, {0.501, 1},
                    "In ABX, the share of right answers to find")
        ->excludes(difference);
    addNumberOption(command, "--power", options.power, {0.5, 0.999}, "The chance of finding it");
    addNumberOption(command, "--items", options.items, {1, kLargestPanel},
                    "As planned (default: the pilot's)");
    addNumberOption(command, "--listeners", options.listeners, kCounts,
                    "Also give the power of this panel");
    addNumberOption(command, "--trials", options.trials, {1, 1e6},
                    "The same for so many ABX trials");
    const std::string group = "Spreads, as standard deviations";
    addNumberOption(command, "--listener-sd", options.listenerSd, {0, 999},
                    "Of listener by condition")
        ->group(group);
    addNumberOption(command, "--item-sd", options.itemSd, {0, 999}, "Of item by condition")
        ->group(group);
    addNumberOption(command, "--residual-sd", options.residualSd, {0.001, 999}, "Of a single grade")
        ->group(group);
    addNumberOption(command, "--difference-sd", options.differenceSd, {0.001, 999},
                    "Of the listeners' mean differences")
        ->group(group);
    addAnalysisOptions(command, options.pilot);
    command.get_option("STUDY")->required(false)->description(
        "A pilot: a study or a table of ratings");
    addJsonFlag(command, options.json);
}

} // namespace auricle
