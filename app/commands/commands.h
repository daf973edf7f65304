#pragma once

#include "app/commands/command_line.h"
#include "app/workflows/output_file.h"
#include "core/experiment/method.h"

#include <CLI/CLI.hpp>

namespace auricle {

void addAnalyzeCommand(CLI::App& app);
void addDemoCommand(CLI::App& app, const FrontendSource& frontend);
void addDevicesCommand(CLI::App& app);
void addExportCommand(CLI::App& app);
void addListenCommand(CLI::App& app, const FrontendSource& frontend);
void addNewCommand(CLI::App& app);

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

inline void addForceFlag(CLI::App& command, Overwrite& overwrite) {
    command.add_flag_callback(
        "--force", [&overwrite] { overwrite = Overwrite::Allow; }, "Replace what exists already");
}

inline void addJsonFlag(CLI::App& command, bool& json) {
    command.add_flag("--json", json, "Print JSON instead of text");
}

inline void addMethodOption(CLI::App& command, std::optional<Method>& method,
                            const std::string& description) {
    const auto assign = [&method](const std::string& text) {
        method = parseMethod(text);
        if (!method) {
            throw CLI::ValidationError("--method", "choose " + std::string(kMethodChoices));
        }
    };
    command.add_option_function<std::string>("--method", assign, description)
        ->type_name("mushra|mushr|bs1116");
}

inline void addJobsOption(CLI::App& command, unsigned& threads) {
    command.add_option("--jobs", threads, "Threads to use (default: one per core)")
        ->check(CLI::Range(1U, 1024U).description(""))
        ->type_name("N");
}

} // namespace auricle
