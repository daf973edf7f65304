#include "app/commands/command_line.h"

#include "app/commands/commands.h"
#include "app/commands/man_page.h"
#include "app/console.h"
#include "app/platform.h"
#include "core/text.h"
#include "core/version.h"
#include "db/formats/file_names.h"

#include <algorithm>
#include <sstream>

namespace auricle {
namespace {

constexpr int kExitFailure = 1;
constexpr int kExitUsage = 2;

/// A first word that is neither a command nor a file is more likely a mistyped command.
void rejectUnknownCommand(const CLI::App& app, const std::vector<std::string>& arguments) {
    if (arguments.empty()) {
        return;
    }
    const std::string& word = arguments.front();
    std::vector<std::string_view> commands;
    for (const CLI::App* command : app.get_subcommands({})) {
        commands.emplace_back(command->get_name());
    }
    if (word.empty() || word.starts_with('-') || word.find_first_of("./\\") != std::string::npos ||
        std::ranges::find(commands, word) != commands.end() || std::filesystem::exists(word)) {
        return;
    }
    throw CLI::ValidationError(fmt::format("'{}' is not a command. The nearest is '{}'.", word,
                                           nearestWord(word, commands)));
}

int parseAndRun(std::vector<std::string> arguments, const FrontendSource& frontend) {
    CLI::App app("Auricle runs formal listening tests.", "auricle");
    app.set_version_flag("--version", fmt::format("Auricle {}", programVersion()));
    app.require_subcommand(0, 1);
    // On Windows, CLI11 would take a path such as /data/a.wav for an option.
    app.allow_windows_style_options(false);
    app.footer("Without a command it opens the window. 'auricle COMMAND --help' has an example for "
               "each.\n\nExample:\n  auricle new codecs.auricle --from audio/\n  auricle listen "
               "codecs.auricle --listener L01\n  auricle report codecs.auricle --out report.pdf");
    bool wantsManPage = false;
    app.add_flag("--man-page", wantsManPage)->group("");
    std::filesystem::path study;
    app.add_option("STUDY", study, "A study to open in the window")->type_name("");

    addDemoCommand(app, frontend);
    addNewCommand(app);
    addCheckCommand(app);
    addPowerCommand(app);
    addListenCommand(app, frontend);
    addDevicesCommand(app);
    addBoothCommand(app);
    addPanelCommand(app);
    addMergeCommand(app);
    addMendCommands(app);
    addWithdrawCommand(app);
    addAnalyzeCommand(app);
    addOverruleCommand(app);
    addPlotCommand(app, frontend);
    addTableCommand(app, frontend);
    addReportCommand(app, frontend);
    addImportCommand(app);
    addExportCommand(app);
    addLoudnessCommand(app, frontend);
    addRoughnessCommand(app, frontend);
    addMatchCommand(app);
    addPeaqCommand(app);
    addScoreCommand(app);
    addSweepCommands(app);
    addCurvesCommand(app, frontend);
    addEarphoneCommands(app, frontend);
    addProcessCommands(app);

    try {
        rejectUnknownCommand(app, arguments);
        std::ranges::reverse(arguments);
        app.parse(arguments);
    } catch (const CLI::ParseError& error) {
        std::ostringstream complaint;
        const int status = app.exit(error, std::cout, complaint);
        writeErrors(complaint.str());
        return status == 0 ? 0 : kExitUsage;
    }
    if (wantsManPage) {
        printOut("{}", manPage(app));
    } else if (app.get_subcommands().empty()) {
        frontend().openStudy(study);
    }
    return 0;
}

void printLastWords(std::string_view message) {
    printError(message);
    alertIfUnheard(message);
}

} // namespace

int runCommandLine(std::vector<std::string> arguments, const FrontendSource& frontend) {
    try {
        prepareOutput();
        const int status = parseAndRun(std::move(arguments), frontend);
        if (std::fflush(stdout) != 0) {
            fail("Cannot write the results. Check where standard output goes.");
        }
        return status;
    } catch (const ReportedFailure&) {
        return kExitFailure;
    } catch (const std::filesystem::filesystem_error& error) {
        printLastWords(describeFileError(error));
    } catch (const std::bad_alloc&) {
        printLastWords("There is not enough memory. Close other programs, or try --jobs 1.");
    } catch (const std::exception& error) {
        printLastWords(error.what());
    }
    return kExitFailure;
}

} // namespace auricle
