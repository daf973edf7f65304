#include "app/commands/analysis_options.h"

#include "app/commands/analysis_json.h"
#include "core/error.h"
#include "core/stats/option_keys.h"
#include "core/text.h"

namespace auricle {
namespace {

/// One that can be given several times.
CLI::Option* addRepeatable(CLI::App& command, const std::string& flag,
                           const std::string& description,
                           const std::function<void(const std::string&)>& take) {
    const auto takeAll = [=](const std::vector<std::string>& values) {
        if (const std::string problem = errorIn([&] { std::ranges::for_each(values, take); });
            !problem.empty()) {
            throw CLI::ValidationError(flag, problem);
        }
    };
    return command.add_option_function<std::vector<std::string>>(flag, takeAll, description)
        ->allow_extra_args(false);
}

std::pair<std::string, std::string> aroundEquals(const std::string& text) {
    const std::size_t sign = text.find('=');
    if (sign == std::string::npos) {
        fail("'{}' has no '='. Put the column's heading and that sign in front.", text);
    }
    return {text.substr(0, sign), text.substr(sign + 1)};
}

void addRowOptions(CLI::App& command, TableOptions& options, const std::string& group) {
    addRepeatable(
        command, "--split", "Take a column apart, as in 'file={condition}_{item}.wav'",
        [&options](const std::string& text) { options.splits.emplace_back(aroundEquals(text)); })
        ->type_name("COLUMN=PATTERN")
        ->group(group);
    addRepeatable(command, "--headings", "The columns of scores, as in '{item}_{condition}'",
                  [&options](const std::string& text) { options.headings.emplace(text); })
        ->type_name("PATTERN")
        ->group(group);
    addRepeatable(
        command, "--where", "Read only such rows",
        [&options](const std::string& text) { options.filters.push_back(aroundEquals(text)); })
        ->type_name("COLUMN=VALUE")
        ->group(group);
    command
        .add_flag("--average-repeats", options.averageRepeats, "Take doubled ratings for repeats")
        ->group(group);
    addRepeatable(
        command, "--ignore-column", "Give this column no meaning",
        [&options](const std::string& heading) { options.ignoredColumns.push_back(heading); })
        ->type_name("NAME")
        ->group(group);
    command
        .add_option("--rows-per-listener", options.rowsPerListener,
                    "If no column names the listeners")
        ->check(CLI::Range(1, 1'000'000).description(""))
        ->type_name("N")
        ->group(group);
    command
        .add_flag("--single-condition", options.singleCondition,
                  "If nothing tells conditions apart")
        ->group(group);
}

void addScreeningOptions(CLI::App& command, ScreeningRules& rules) {
    const std::string group = "Screening";
    command
        .add_flag_callback(
            "--no-screening", [&rules] { rules.enabled = false; },
            "Apply no rule; overrulings still count")
        ->group(group);
    addNumberOption(command, "--reference-min", rules.lowestReference, {0, 100},
                    "Lowest fit grade of the hidden reference")
        ->group(group);
    addNumberOption(command, "--anchor-max", rules.highestMidAnchor, {0, 100},
                    "Highest fit grade of the mid anchor")
        ->group(group);
    addNumberOption(command, "--tolerated", rules.toleratedPercent, {0, 100},
                    "Percentage of items that a listener may miss")
        ->group(group);
    addNumberOption(command, "--exempt", rules.exemptPercent, {0, 100},
                    "Percentage of listeners beyond which an item's mid anchor does not count")
        ->group(group);
    addNumberOption(command, "--screening-alpha", rules.alpha, {0.0001, 0.49},
                    "Level of BS.1116's t-test")
        ->group(group);
    addRangeOption(command, "--easy", {-999, 999},
                   "Mean SDG of material left out of that test (default: -4:-2)",
                   [&rules](Interval range) { rules.easy = range; })
        ->group(group);
    addNumberOption(command, "--variance-min", rules.leastVariance, {0, 100},
                    "In MOS tests, the least variance of a listener's votes")
        ->group(group);
    addNumberOption(command, "--agreement-min", rules.leastAgreement, {0, 1},
                    "In MOS tests, the least correlation with the panel")
        ->group(group);
    command
        .add_flag("--drop-outliers", rules.dropsOutliers,
                  "In MOS tests, leave out votes far from their condition's mean")
        ->group(group);
}

void addStatisticsOptions(CLI::App& command, AnalysisOptions& options) {
    const std::string group = "Statistics";
    addChoiceOption(command, "--confidence", options.confidence,
                    std::to_array<std::pair<std::string_view, double>>(
                        {{"95", 0.95}, {"99", 0.99}, {"0.95", 0.95}, {"0.99", 0.99}}),
                    "Of the intervals, in percent (default: 95)")
        ->type_name("95|99")
        ->group(group);
    command
        .add_flag("--per-listener", options.perListener,
                  "Describe conditions by one mean per listener")
        ->group(group);
    addChoiceOption(command, "--contrast", options.contrastTest, kContrastTests,
                    "The test behind the letters (default: t)")
        ->group(group);
    addChoiceOption(command, "--correction", options.correction, kCorrections,
                    "For the number of contrasts (default: hochberg)")
        ->group(group);
    addNumberOption(command, "--alpha", options.alpha, {0.0001, 0.5}, "Level of the contrasts")
        ->group(group);
    addChoiceOption(
        command, "--headline", options.headline, kHeadlines,
        "Whose figures lead (default: the mixed model's in MOS tests and incomplete panels)")
        ->group(group);
    addNumberOption(command, "--equivalent", options.margin, {0, 999},
                    "Test for equivalence within this margin; 0 for no test")
        ->type_name("MARGIN")
        ->group(group);
    addNumberOption(command, "--resamples", options.resampling.resamples, {100, 1e7},
                    "For bootstrap and permutation")
        ->group(group);
    addNumberOption(command, "--seed", options.resampling.seed, {0, kLargestTypedSeed},
                    "For the same")
        ->group(group);
}

} // namespace

void addTableOptions(CLI::App& command, TableOptions& options) {
    const std::string group = "Tables of ratings";
    const auto addName = [&](const std::string& flag, std::string& value,
                             const std::string& description) {
        command.add_option(flag, value, description)->type_name("NAME")->group(group);
    };
    addName("--listener-column", options.listenerColumn, "Heading of the listeners");
    addName("--item-column", options.itemColumn, "Heading of the items");
    addName("--condition-column", options.conditionColumn, "Heading of the conditions");
    addName("--score-column", options.scoreColumn, "Heading of the scores");
    addName("--repeat-column", options.repeatColumn, "Heading that tells repeated trials apart");
    addName("--attribute-column", options.attributeColumn, "Heading of the attributes");
    command
        .add_option_function<std::vector<std::string>>(
            "--labels",
            [&options](const std::vector<std::string>& labels) {
                std::ranges::transform(labels, std::back_inserter(options.labels[""]), normalName);
            },
            "For answers in words, from the top down")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("A,B,...")
        ->group(group);
    addRowOptions(command, options, group);
    addName("--reference", options.roles.reference, "The condition that is the hidden reference");
    addName("--low-anchor", options.roles.lowAnchor, "The condition that is the 3.5 kHz anchor");
    addName("--mid-anchor", options.roles.midAnchor, "The condition that is the 7 kHz anchor");
    addName("--sheet", options.sheet, "Of a workbook, by its name or number");
    addName("--encoding", options.encoding, "Such as CP932, if it is not recognised");
    addMethodOption(command, options.method, "If the table does not show it")->group(group);
    addRangeOption(
        command, "--scale", {-999, 999}, "The ends of the grading scale",
        [&options](Interval range) { options.scale = scaleBetween(range.low, range.high); })
        ->group(group);
}

void addPartOption(CLI::App& command, std::optional<int>& part, const std::string& description) {
    command.add_option_function<int>(
               "--part", [&part](int number) { part = number; }, description)
        ->check(CLI::Range(1, 10'000).description(""))
        ->type_name("N");
}

void addAnalysisOptions(CLI::App& command, AnalysisRequest& request) {
    command
        .add_option("STUDY", request.source, "A study, a table of ratings, or a folder of results")
        ->required()
        ->type_name("");
    addPartOption(command, request.part, "Only this part of the study");
    command.add_option("--attribute", request.attribute, "Only this attribute")->type_name("NAME");
    const auto addNames = [&](const std::string& flag, std::vector<std::string>& names,
                              const std::string& description) {
        addRepeatable(command, flag, description, [&names](const std::string& name) {
            names.push_back(name);
        })->type_name("NAME");
    };
    addNames("--exclude-item", request.leftOut.items, "Leave this item out; can be repeated");
    addNames("--exclude-condition", request.leftOut.conditions,
             "Leave this condition out; can be repeated");
    addNames("--keep-item", request.leftOut.keptItems, "Count an item that is named as training");
    command.add_flag("--keep-training", request.options.keepsTraining,
                     "Count all items that are named so");
    command.add_flag("--defaults")
        ->description("Pass over the options that the window saved with the study");
    command.parse_complete_callback([&command, &request] {
        if (command.count("--defaults") == 0) {
            std::set<std::string>& stated = request.statedOptions.emplace();
            for (const AnalysisOptionKey& option : analysisOptionKeys()) {
                if (command.count(fmt::format("--{}", option.key)) > 0) {
                    stated.emplace(option.key);
                }
            }
        }
    });
    addStatisticsOptions(command, request.options);
    addScreeningOptions(command, request.options.screening);
    addTableOptions(command, request.table);
}

void addDetailOptions(CLI::App& command, ReportDetails& details, bool withTexts) {
    const std::string group = "In place of what the study says";
    addRepeatable(command, "--name", "What to call a condition; can be repeated",
                  [&details](const std::string& text) {
                      const std::size_t sign = text.find('=');
                      if (sign == std::string::npos || normalName(text.substr(sign + 1)).empty()) {
                          fail("'{}' is not like 'opus64=Opus at 64 kbit/s'. Write it so.", text);
                      }
                      details.conditions.names[normalName(text.substr(0, sign))] =
                          normalName(text.substr(sign + 1));
                  })
        ->type_name("CONDITION=TEXT")
        ->group(group);
    command
        .add_option_function<std::vector<std::string>>(
            "--order",
            [&details](std::vector<std::string> words) {
                std::ranges::transform(words, words.begin(), normalName);
                details.conditions.order = ConditionOrder::of(std::move(words));
            },
            "Of the conditions; 'mean' puts the best first")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("mean|A,B,...")
        ->group(group);
    for (const DetailKey& detail :
         std::span(kDetailKeys).first(withTexts ? kDetailKeys.size() : 0)) {
        command
            .add_option_function<std::string>(
                fmt::format("--{}", detail.key),
                [&details, &detail](const std::string& text) {
                    details.*detail.member = normalName(text);
                },
                detail.caption.english())
            ->type_name("TEXT")
            ->group(group);
    }
}

void addFolderOptions(CLI::App& command, PlanChanges& changes) {
    command
        .add_option("--reference", changes.reference,
                    "What the references in the folder are called")
        ->type_name("NAME");
    addRepeatable(command, "--pattern",
                  "For the paths in the folder, as in '{condition}/*_{item}.wav'",
                  [&changes](const std::string& text) { changes.pattern.emplace(text); })
        ->type_name("PATTERN");
    command.add_flag("--swap", changes.swap, "Take the items for conditions, and the reverse");
}

} // namespace auricle
