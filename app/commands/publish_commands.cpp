#include "app/commands/analysis_options.h"
#include "app/commands/analysis_text.h"
#include "app/commands/json_output.h"
#include "app/console.h"

namespace auricle {
namespace {

template <typename Request>
struct PublishOptions {
    Request request;
    unsigned threads = 0;
    bool json = false;
};

void printWritten(const std::filesystem::path& file, const Analysis& analysis, bool json) {
    if (json) {
        printJson({{"file", file.string()}});
    } else {
        printOut("Wrote {}.{}\n", file.string(),
                 analysis.hasRatings() ? ""
                                       : " It only says that no trial has been submitted yet.");
    }
    printAnalysisWarnings(analysis);
}

template <typename Request>
void addPublishOptions(CLI::App& command, PublishOptions<Request>& options,
                       const std::vector<std::string>& endings, bool isWholeReport = false) {
    addAnalysisOptions(command, options.request.analysis);
    requireEnding(
        *command.add_option("--out", options.request.out, "The file to write")->required(),
        endings);
    addDetailOptions(command, options.request.analysis.details, isWholeReport);
    addLanguageOption(command, options.request.language);
    addForceFlag(command, options.request.overwrite);
    addJobsOption(command, options.threads);
    addJsonFlag(command, options.json);
}

void runReport(const FrontendSource& frontend, const PublishOptions<ReportRequest>& options) {
    Frontend& painter = frontend();
    const Analysis analysis =
        painter.writeReport(options.request, ConsoleJob(options.threads).job());
    printWritten(options.request.out, analysis, options.json);
}

} // namespace

void addPlotCommand(CLI::App& app, const FrontendSource& frontend) {
    using Options = PublishOptions<FigureRequest>;
    const auto run = [&frontend](const Options& parsed) {
        Frontend& painter = frontend();
        const Analysis analysis =
            painter.writeFigure(parsed.request, ConsoleJob(parsed.threads).job());
        printWritten(parsed.request.out, analysis, parsed.json);
    };
    const auto [command, options] =
        addCommand<Options>(app, "plot", "Draw one figure",
                            "auricle plot codecs.auricle --kind box --out box.pdf", run);
    addPublishOptions(command, options, {".svg", ".pdf", ".png"});
    addChoiceOption(command, "--kind", options.request.kind, kFigureKinds,
                    "What to draw (default: means)");

    command
        .add_option("--metric", options.request.metric,
                    "The key of an objective score, for the scatter plot (default: those that "
                    "predict quality)")
        ->type_name("KEY");
    addNumberOption(command, "--width", options.request.widthMm, {70, 400}, "In millimetres");
}

void addReportCommand(CLI::App& app, const FrontendSource& frontend) {
    const auto [command, options] = addCommand<PublishOptions<ReportRequest>>(
        app, "report", "Write the whole report", "auricle report codecs.auricle --out report.pdf",
        std::bind_front(runReport, std::cref(frontend)));
    addPublishOptions(command, options, {".pdf", ".html"}, true);
}

void addTableCommand(CLI::App& app, const FrontendSource& frontend) {
    const auto [command, options] = addCommand<PublishOptions<ReportRequest>>(
        app, "table", "Write the table of results in LaTeX or Markdown",
        "auricle table codecs.auricle --order mean --out results.tex",
        std::bind_front(runReport, std::cref(frontend)));
    addPublishOptions(command, options, {".tex", ".md"});
}

} // namespace auricle
