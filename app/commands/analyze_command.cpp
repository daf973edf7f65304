#include "app/commands/analysis_text.h"
#include "app/commands/commands.h"
#include "app/commands/json_output.h"

namespace auricle {
namespace {

struct AnalyzeOptions {
    std::filesystem::path study;
    bool json = false;
};

Json analysisJson(const Analysis& analysis) {
    Json parts = Json::array();
    for (const PartAnalysis& part : analysis.parts) {
        Json conditions = Json::array();
        for (const auto& [condition, summary] : part.conditions) {
            conditions.push_back(
                {{"condition", condition},
                 {"n", summary.n},
                 {"mean", orNull(summary.mean)},
                 {"sd", orNull(summary.sd)},
                 {"ci_low", summary.interval ? Json(summary.interval->low) : Json()},
                 {"ci_high", summary.interval ? Json(summary.interval->high) : Json()}});
        }
        parts.push_back({{"title", part.title},
                         {"method", methodKey(part.method)},
                         {"conditions", conditions},
                         {"warnings", part.warnings}});
    }
    return {{"title", analysis.title}, {"simulated", analysis.simulated}, {"parts", parts}};
}

void runAnalyze(const AnalyzeOptions& options) {
    const Analysis analysis = analyze(options.study);
    if (options.json) {
        printJson(analysisJson(analysis));
    } else {
        printAnalysis(analysis);
    }
}

} // namespace

void addAnalyzeCommand(CLI::App& app) {
    const auto [command, options] =
        addCommand<AnalyzeOptions>(app, "analyze", "Give means with 95 % intervals",
                                   "auricle analyze codecs.auricle", runAnalyze);
    addStudyArgument(command, options.study);
    addJsonFlag(command, options.json);
}

} // namespace auricle
