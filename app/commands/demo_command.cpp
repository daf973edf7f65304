#include "app/commands/analysis_text.h"
#include "app/commands/commands.h"
#include "app/commands/console.h"
#include "app/workflows/build_demo.h"

namespace auricle {
namespace {

struct DemoOptions {
    std::filesystem::path folder = "auricle-demo";
    Overwrite overwrite = Overwrite::Refuse;
};

void runDemo(const DemoOptions& options, const FrontendSource& frontend) {
    Frontend* const windows = hasDisplay() ? &frontend() : nullptr;
    const Demo demo = buildDemo(options.folder, options.overwrite, ConsoleJob(0).job());

    printAnalysis(analyze(demo.simulatedStudy));
    fmt::print("\nThose grades are simulated and say nothing about the codecs. They are in {}.\n"
               "To grade the same music yourself, {}:\n  {} listen {} --listener me\n",
               demo.simulatedStudy.string(),
               windows ? "use the window, or later run" : "open the window on a desktop with",
               shellWord(programFolder() / "auricle"), shellWord(demo.study));
    if (windows) {
        std::fflush(stdout);
        windows->openStudy(demo.study);
    }
}

} // namespace

void addDemoCommand(CLI::App& app, const FrontendSource& frontend) {
    const auto [command, options] = addCommand<DemoOptions>(
        app, "demo", "Build an example study, and open it if there is a display", "auricle demo",
        [&frontend](const DemoOptions& parsed) { runDemo(parsed, frontend); });
    command.add_option("DIR", options.folder, "Where to put it (default: auricle-demo)")
        ->type_name("");
    addForceFlag(command, options.overwrite);
}

} // namespace auricle
