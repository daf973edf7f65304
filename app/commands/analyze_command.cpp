#include "app/commands/analysis_json.h"
#include "app/commands/analysis_options.h"
#include "app/commands/analysis_text.h"
#include "app/console.h"

namespace auricle {
namespace {

struct AnalyzeOptions {
    AnalysisRequest request;
    unsigned threads = 0;
    bool details = false;
    bool json = false;
};

void runAnalyze(const AnalyzeOptions& options) {
    const Analysis analysis = analyze(options.request, ConsoleJob(options.threads).job()).analysis;
    if (options.json) {
        printAnalysisJson(analysis);
    } else {
        printAnalysis(analysis, options.details);
    }
    printAnalysisWarnings(analysis);
}

} // namespace

void addAnalyzeCommand(CLI::App& app) {
    const auto [command, options] =
        addCommand<AnalyzeOptions>(app, "analyze", "Screen the listeners and give the statistics",
                                   "auricle analyze codecs.auricle --details\n  auricle analyze "
                                   "mushra.csv --confidence 99 --json",
                                   runAnalyze);
    addAnalysisOptions(command, options.request);
    command.add_flag("--details", options.details, "Add the tables per listener, pair and item");
    addJobsOption(command, options.threads);
    addJsonFlag(command, options.json);
}

} // namespace auricle
