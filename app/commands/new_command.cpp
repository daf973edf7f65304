#include "app/commands/commands.h"
#include "app/commands/console.h"
#include "app/commands/json_output.h"
#include "app/commands/text_table.h"
#include "app/workflows/create_study.h"
#include "core/text.h"

namespace auricle {
namespace {

struct NewOptions {
    NewStudy request;
    unsigned threads = 0;
    bool json = false;
};

constexpr std::string_view kNewExample = R"(auricle new codecs.auricle --from audio/ --method bs1116
  auricle new codecs.auricle --from plan.yaml

A plan, whose paths are relative to it:
  title: Codec comparison
  method: mushra
  items:
    jazz:
      reference: jazz/original.flac
      conditions:
        opus 32: jazz/opus32.wav
        mp3 128: jazz/mp3.wav)";

void printItem(const StudyItem& item) {
    const StudyStimulus& reference = item.reference();
    fmt::print("\n{}: {:.2f} s, {} Hz, {}\n", item.name,
               toSeconds(reference.frames, reference.rateHz).count(), reference.rateHz,
               counted(reference.channels, "channel"));
    std::vector<std::vector<std::string>> rows;
    for (const StudyStimulus& stimulus : item.stimuli) {
        std::string condition = stimulus.condition;
        if (!stimulus.source.empty()) {
            rows.push_back({std::exchange(condition, ""), stimulus.source});
        }
        for (const ProcessingStep& step : stimulus.steps) {
            if (!step.isWarning()) {
                rows.push_back({std::exchange(condition, ""),
                                (stimulus.source.empty() ? "" : "  ") + step.description});
            }
        }
    }
    fmt::print("{}", formatTable({"ll", rows}));
}

void printCreated(const CreatedStudy& created, const NewStudy& request) {
    fmt::print("{}\n", created.study.title);
    if (!created.layout.empty()) {
        fmt::print("Read {} as {}.\n", request.source.string(), created.layout);
    }
    int number = 0;
    for (const StudyPart& part : created.study.parts) {
        fmt::print("\n{}{}: {}, {} per listener, {}\n",
                   created.study.parts.size() > 1 ? fmt::format("Part {}, ", ++number) : "",
                   methodTitle(part.settings.method), counted(part.items.size(), "item"),
                   counted(part.trialCount(), "trial"),
                   part.settings.training ? "after training" : "without training");
        std::ranges::for_each(part.items, printItem);
    }
    fmt::print("\nWrote {}. Start a session with:\n  auricle listen {} --listener L01\n",
               request.path.string(), shellWord(request.path));
}

Json itemJson(const StudyItem& item) {
    Json stimuli = Json::array();
    for (const StudyStimulus& stimulus : item.stimuli) {
        Json steps = Json::array();
        for (const ProcessingStep& step : stimulus.steps) {
            steps.push_back(
                {{"kind", step.kind}, {"amount", step.amount}, {"description", step.description}});
        }
        stimuli.push_back({{"condition", stimulus.condition},
                           {"source", stimulus.source},
                           {"channels", stimulus.channels},
                           {"steps", steps}});
    }
    return {{"item", item.name},
            {"rate_hz", item.reference().rateHz},
            {"frames", item.reference().frames},
            {"stimuli", stimuli}};
}

Json createdJson(const CreatedStudy& created) {
    Json parts = Json::array();
    for (const StudyPart& part : created.study.parts) {
        Json items = Json::array();
        std::ranges::transform(part.items, std::back_inserter(items), itemJson);
        parts.push_back({{"method", methodKey(part.settings.method)},
                         {"trials", part.trialCount()},
                         {"items", items}});
    }
    return {{"title", created.study.title}, {"parts", parts}, {"warnings", created.warnings}};
}

void runNew(const NewOptions& options) {
    const CreatedStudy created = createStudy(options.request, ConsoleJob(options.threads).job());
    if (options.json) {
        printJson(createdJson(created));
    } else {
        printCreated(created, options.request);
    }
    printWarnings(created.warnings);
}

} // namespace

void addNewCommand(CLI::App& app) {
    const auto [command, options] =
        addCommand<NewOptions>(app, "new", "Create a study from a plan or a folder of audio",
                               std::string(kNewExample), runNew);
    addStudyArgument(command, options.request.path);
    command.add_option("--from", options.request.source, "A plan, or a folder of sound files")
        ->required()
        ->type_name("PLAN|FOLDER");
    addMethodOption(command, options.request.method, parseRunnableMethod, "mushra|mushr|bs1116",
                    "Overrides the plan (default: mushra)");
    const auto setLoudness = [&loudness = options.request.loudness](const std::string& text) {
        loudness = parseLoudnessTarget(text);
        if (!loudness) {
            throw CLI::ValidationError("--loudness", fmt::format("write {}", kLoudnessTargetForms));
        }
    };
    command
        .add_option_function<std::string>("--loudness", setLoudness,
                                          "Make each item's versions equally loud")
        ->type_name("reference|PHON");
    addForceFlag(command, options.request.overwrite);
    addJobsOption(command, options.threads);
    addJsonFlag(command, options.json);
}

} // namespace auricle
