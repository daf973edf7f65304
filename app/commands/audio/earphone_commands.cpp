#include "app/commands/audio/meter_options.h"
#include "app/commands/created_study_output.h"
#include "app/commands/text_table.h"
#include "app/console.h"
#include "app/workflows/earphones/prepare_earphones.h"
#include "app/workflows/earphones/responses.h"
#include "core/report/earphone_text.h"
#include "core/report/phrases.h"
#include "core/size_limits.h"

namespace auricle {
namespace {

struct InvertOptions {
    InvertRequest request;
    std::filesystem::path plot;
    bool json = false;
};

struct EarphoneOptions {
    NewStudy request;
    std::filesystem::path plot;
    unsigned threads = 0;
    bool json = false;
};

constexpr std::string_view kEarphonesExample =
    R"(auricle earphones test.auricle --from earphones.yaml

A plan, whose paths are relative to it:
  title: Three earphones
  phon: 80
  full_scale_spl: 105
  excerpts:
    jazz: jazz.flac
    pop: pop.flac
  monitor:
    name: HD 650
    response: [hd650-1.wav, hd650-2.wav, hd650-3.wav]
    take: hd650-take.wav
  earphones:
    A: {take: a-take.wav}
    B: {recordings: {jazz: b-jazz.wav, pop: b-pop.wav}}
    C: {response: {left: c_l.txt, right: c_r.txt}})";

Json inverseJson(const InverseFilter& filter) {
    return {{"rate_hz", filter.taps.rateHz()},
            {"taps", filter.taps.frames()},
            {"channels", filter.taps.channels()},
            {"largest_boost_db", filter.largestBoostDb},
            {"error_db", filter.errorDb},
            {"spread_db", orNull(filter.spreadDb)},
            {"other_seating_errors_db", filter.otherSeatingErrorsDb}};
}

void printInverse(const InverseFilter& filter) {
    printOut("{}\n", joinLines(describeInverse(filter)));
}

void runInvert(const InvertOptions& options, const FrontendSource& frontend) {
    const InvertRequest& request = options.request;
    PlotFile plot(options.plot, request.overwrite, frontend);
    const auto [filter, checkErrorsDb] = invertFiles(request);
    plot.write(filter.charts);
    if (options.json) {
        Json json = inverseJson(filter);
        json.update({{"file", request.out.string()},
                     {"check_errors_db", checkErrorsDb},
                     {"warnings", filter.warnings}});
        printJson(json);
    } else {
        printOut("Wrote {}: {} at {} Hz; {}.\n", request.out.string(),
                 counted("{} channel", filter.taps.channels()), filter.taps.rateHz(),
                 request.spec.describe().text());
        printInverse(filter);
        for (std::size_t index = 0; index < checkErrorsDb.size(); ++index) {
            printOut("On {} it leaves up to {:.1f} dB.\n", request.checks[index].string(),
                     checkErrorsDb[index]);
        }
        if (!filter.spreadDb && checkErrorsDb.empty()) {
            printOut(
                "That holds for this seating only. Give several, or try another with --check.\n");
        }
    }
    printWarnings(filter.warnings);
}

void runEarphones(const EarphoneOptions& options, const FrontendSource& frontend) {
    PlotFile plot(options.plot, options.request.overwrite, frontend);
    const EarphoneStudy study =
        prepareEarphoneStudy(options.request, ConsoleJob(options.threads).job());
    plot.write(study.inverse.charts);
    if (options.json) {
        Json json = createdJson(study.created);
        json.update({{"inverse", inverseJson(study.inverse)},
                     {"control_distances_db", study.controlDistancesDb},
                     {"control_basis", study.controlBasis},
                     {"full_scale_spl", orNull(study.created.study.fullScaleSplDb)}});
        printJson(json);
    } else {
        printStudy(study.created.study);
        printOut("\n");
        printInverse(study.inverse);
        printOut("{} {}\n", describeControl(study.controlDistancesDb), study.controlBasis);
        if (const std::optional<Decibels> splDb = study.created.study.fullScaleSplDb) {
            printOut("The monitor headphone has to play a full-scale sine at {:.1f} dB SPL.\n",
                     splDb->value());
        }
        printHowToListen(options.request.path);
    }
    printWarnings(study.created.warnings);
}

void addInvertCommand(CLI::App& app, const FrontendSource& frontend) {
    const auto [command, options] = addCommand<InvertOptions>(
        app, "invert", "Design the filter that undoes a headphone's response",
        "auricle invert hd650-*.wav --out inverse.wav --plot inverse.pdf",
        [&frontend](const InvertOptions& parsed) { runInvert(parsed, frontend); });
    InvertRequest& request = options.request;
    command
        .add_option("RESPONSE", request.seatings.first,
                    "Impulse responses or curves; several are seatings")
        ->required()
        ->type_name("");
    addWavOption(command, request.out, "The filter");
    command
        .add_option("--right", request.seatings.right,
                    "The right ear's files, if the others are the left's")
        ->type_name("FILE");
    command.add_option("--check", request.checks, "Other seatings to try the filter on")
        ->type_name("FILE");
    addMicrophoneOption(command, request.microphones);
    addRangeOption(command, "--band", kBandLimitsHz,
                   "What is corrected, in Hz (default: 100:10000)",
                   [&spec = request.spec](Interval band) { spec.bandHz = band; });
    addNumberOption(command, "--taps", request.spec.taps, kTapLimits, "The filter's length");
    addChoiceOption(command, "--phase", request.spec.phase, kFilterPhases, "(default: minimum)");
    addNumberOption(command, "--max-boost", request.spec.maxBoostDb, kBoostLimitsDb, "In dB");
    addNumberOption(command, "--rate", request.spec.rateHz,
                    {limits::kMinRateHz, limits::kMaxRateHz}, "")
        ->description("In Hz (default: the response's, or 48000)");
    addPlotOption(command, options.plot, "Draw the response, the inverse and the result");
    addForceFlag(command, request.overwrite);
    addJsonFlag(command, options.json);
}

} // namespace

void addEarphoneCommands(CLI::App& app, const FrontendSource& frontend) {
    addInvertCommand(app, frontend);
    const auto [command, options] = addCommand<EarphoneOptions>(
        app, "earphones", "Make a blind earphone test from artificial-ear data",
        std::string(kEarphonesExample),
        [&frontend](const EarphoneOptions& parsed) { runEarphones(parsed, frontend); });
    addStudyArgument(command, options.request.path);
    command.add_option("--from", options.request.source, "The plan")
        ->required()
        ->type_name("PLAN.yaml");
    addPlotOption(command, options.plot, "Draw the monitor headphone's correction");
    addForceFlag(command, options.request.overwrite);
    addJobsOption(command, options.threads);
    addJsonFlag(command, options.json);
}

} // namespace auricle
