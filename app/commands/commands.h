#pragma once

#include "app/commands/command_line.h"
#include "app/workflows/output/output_file.h"
#include "core/methods/method.h"
#include "core/text.h"

#include <CLI/CLI.hpp>

namespace auricle {

void addAnalyzeCommand(CLI::App& app);
void addBoothCommand(CLI::App& app);
void addCheckCommand(CLI::App& app);
void addCurvesCommand(CLI::App& app, const FrontendSource& frontend);
void addDemoCommand(CLI::App& app, const FrontendSource& frontend);
void addDevicesCommand(CLI::App& app);
void addEarphoneCommands(CLI::App& app, const FrontendSource& frontend);
void addExportCommand(CLI::App& app);
void addImportCommand(CLI::App& app);
void addListenCommand(CLI::App& app, const FrontendSource& frontend);
void addLoudnessCommand(CLI::App& app, const FrontendSource& frontend);
void addMatchCommand(CLI::App& app);
void addMendCommands(CLI::App& app);
void addMergeCommand(CLI::App& app);
void addNewCommand(CLI::App& app);
void addOverruleCommand(CLI::App& app);
void addPanelCommand(CLI::App& app);
void addPeaqCommand(CLI::App& app);
void addPlotCommand(CLI::App& app, const FrontendSource& frontend);
void addPowerCommand(CLI::App& app);
void addProcessCommands(CLI::App& app);
void addReportCommand(CLI::App& app, const FrontendSource& frontend);
void addRoughnessCommand(CLI::App& app, const FrontendSource& frontend);
void addScoreCommand(CLI::App& app);
void addSweepCommands(CLI::App& app);
void addTableCommand(CLI::App& app, const FrontendSource& frontend);
void addWithdrawCommand(CLI::App& app);

/// Ends a command whose errors have been printed already.
struct ReportedFailure : std::exception {};

/// Adds a command that calls `run` with its options once they are parsed, and returns both so that
/// flags can be tied to the options.
template <typename Options, typename Run>
std::pair<CLI::App&, Options&> addCommand(CLI::App& app, const std::string& name,
                                          const std::string& summary, const std::string& example,
                                          Run run) {
    const auto options = std::make_shared<Options>();
    CLI::App& command = *app.add_subcommand(name, summary);
    command.footer("Example:\n  " + example);
    command.callback([options, run] { run(*options); });
    return {command, *options};
}

inline void addStudyArgument(CLI::App& command, std::filesystem::path& study) {
    command.add_option("STUDY", study, "The study file, NAME.auricle")->required()->type_name("");
}

inline CLI::Option* addListenerOption(CLI::App& command, std::string& listener) {
    return command.add_option("--listener", listener, "The listener's pseudonym")
        ->required()
        ->type_name("ID");
}

inline void addLanguageOption(CLI::App& command, std::string& language) {
    command.add_option("--language", language, "(default: as set in the window, or the system's)")
        ->transform(CLI::IsMember({"en", "ko"}, CLI::ignore_case).description(""))
        ->type_name("en|ko");
}

inline void addLatencyOption(CLI::App& command, std::optional<Seconds>& latency) {
    command
        .add_option_function<double>(
            "--latency",
            [&latency](double milliseconds) { latency = Seconds(milliseconds / 1000); },
            "Output buffer to ask for; raise it if the sound drops out")
        ->check(CLI::Range(1.0, 500.0).description(""))
        ->type_name("MS");
}

inline void addForceFlag(CLI::App& command, Overwrite& overwrite) {
    command.add_flag_callback(
        "--force", [&overwrite] { overwrite = Overwrite::Allow; }, "Replace what exists already");
}

inline void addJsonFlag(CLI::App& command, bool& json) {
    command.add_flag("--json", json, "Print JSON instead of text");
}

inline CLI::Option* addMethodOption(CLI::App& command, std::optional<Method>& method,
                                    const std::string& description) {
    const std::string choices = methodChoices();
    const auto assign = [&method, choices](const std::string& text) {
        method = parseMethod(text);
        if (!method) {
            throw CLI::ValidationError("--method", "choose among " + choices);
        }
    };
    return command.add_option_function<std::string>("--method", assign, description)
        ->type_name(choices);
}

/// `choices` holds pairs of a spelling and a value.
template <typename Value, typename Choices>
CLI::Option* addChoiceOption(CLI::App& command, const std::string& flag, Value& value,
                             const Choices& choices, const std::string& description) {
    std::string spellings;
    for (const auto& choice : choices) {
        spellings.append(spellings.empty() ? "" : "|").append(choice.first);
    }
    const auto assign = [&value, flag, choices, spellings](const std::string& text) {
        const auto chosen =
            std::ranges::find(choices, asciiLower(text), &Choices::value_type::first);
        if (chosen == choices.end()) {
            throw CLI::ValidationError(flag, "choose among " + spellings);
        }
        value = chosen->second;
    };
    return command.add_option_function<std::string>(flag, assign, description)
        ->type_name(spellings);
}

template <typename Number>
Number numberFor(const std::string& flag, const std::string& text, Interval allowed) {
    const std::optional<double> number = parseNumber(text);
    if (!number || !allowed.contains(*number) ||
        static_cast<double>(static_cast<Number>(*number)) != *number) {
        throw CLI::ValidationError(flag, fmt::format("give a {}number from {} to {}",
                                                     std::is_integral_v<Number> ? "whole " : "",
                                                     allowed.low, allowed.high));
    }
    return static_cast<Number>(*number);
}

/// The help shows the value's present state as the default, unless it is optional.
template <typename Value>
CLI::Option* addNumberOption(CLI::App& command, const std::string& flag, Value& value,
                             Interval allowed, const std::string& description) {
    using Plain =
        std::conditional_t<std::is_same_v<Value, std::optional<std::size_t>>, std::size_t, double>;
    using Number = std::conditional_t<std::is_arithmetic_v<Value>, Value, Plain>;
    std::string help = description;
    if constexpr (std::is_arithmetic_v<Value>) {
        help += fmt::format(" (default: {})", value);
    } else if constexpr (std::is_same_v<Value, Decibels>) {
        help += fmt::format(" (default: {})", value.value());
    }
    const auto assign = [&value, flag, allowed](const std::string& text) {
        value = Value(numberFor<Number>(flag, text, allowed));
    };
    return command.add_option_function<std::string>(flag, assign, std::move(help))->type_name("N");
}

/// An option whose value is "LOW:HIGH".
inline CLI::Option* addRangeOption(CLI::App& command, const std::string& flag, Interval allowed,
                                   const std::string& description,
                                   const std::function<void(Interval)>& assign) {
    const auto parse = [flag, allowed, assign](const std::string& text) {
        const std::size_t colon = text.find(':');
        const auto low = parseNumber(text.substr(0, colon));
        const auto high = parseNumber(colon == std::string::npos ? "" : text.substr(colon + 1));
        if (!low || !high || *low >= *high || *low < allowed.low || *high > allowed.high) {
            throw CLI::ValidationError(flag, fmt::format("write LOW:HIGH, rising, from {} to {}",
                                                         allowed.low, allowed.high));
        }
        assign({*low, *high});
    };
    return command.add_option_function<std::string>(flag, parse, description)
        ->type_name("LOW:HIGH");
}

/// For the name of a file whose ending chooses its format.
inline void requireEnding(CLI::Option& option, const std::vector<std::string>& endings) {
    const std::string choices = CLI::detail::join(endings, "|");
    option.type_name("FILE" + choices)->check([endings, choices](const std::string& name) {
        const std::string ending = asciiLower(std::filesystem::path(name).extension().string());
        return std::ranges::find(endings, ending) != endings.end()
                   ? ""
                   : "the name must end in " + choices;
    });
}

inline void addJobsOption(CLI::App& command, unsigned& threads) {
    command.add_option("--jobs", threads, "Threads to use (default: one per core)")
        ->check(CLI::Range(1U, 1024U).description(""))
        ->type_name("N");
}

} // namespace auricle
