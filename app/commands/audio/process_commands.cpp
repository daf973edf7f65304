#include "app/commands/audio/meter_options.h"
#include "app/commands/text_table.h"
#include "app/console.h"
#include "app/workflows/sounds/process_file.h"
#include "core/metrics/models.h"
#include "core/report/phrases.h"
#include "core/stimuli/anchors.h"

namespace auricle {
namespace {

struct ProcessOptions {
    ProcessRequest request;
    std::filesystem::path filter;
    bool whole = false;
    double cutoffHz = kLowAnchorHz;
    WideningSpec widening;
    bool matches = false;
    CalibrationRequest calibration;
    bool json = false;
};

void printProcessed(const ProcessedFile& result, const ProcessOptions& options,
                    Json more = Json::object()) {
    if (options.json) {
        more.update({{"file", options.request.out.string()},
                     {"channels", result.channels},
                     {"gain_db", result.gainDb},
                     {"peak_dbfs", orNull(result.peakDbfs)},
                     {"warnings", result.warnings}});
        printJson(more);
    } else {
        printOut("Wrote {}: {}, peaking at {} dB full scale.\n", options.request.out.string(),
                 counted("{} channel", result.channels),
                 result.peakDbfs ? formatFixed(result.peakDbfs->value(), 2) : "-");
    }
    printWarnings(result.warnings);
}

void runWiden(const ProcessOptions& options) {
    const WideningSpec& spec = options.widening;
    if (spec.mode == WideningMode::Phase &&
        (spec.crossoverHz || spec.frontDelayMs || spec.sideGainDb != Decibels())) {
        throw CLI::ValidationError(
            "--crossover, --delay and --side-gain need --mode precedence or --mode combined");
    }
    const std::optional<Calibration> calibration =
        options.matches ? std::optional(calibrate(options.calibration)) : std::nullopt;
    const ProcessedFile result = widenFile(options.request, spec, calibration);
    TextTable table{"rrrrr", {{"Hz", "k", "Phase (°)", "ILD (dB)", "IPD (°)"}}};
    Json predictions = Json::array();
    for (const auto& [hertz, k, degrees, ildDb, ipdDegrees] : predictEarDifferences(spec)) {
        table.rows.push_back({formatFixed(hertz, 0), formatFixed(k, 2), formatFixed(degrees, 0),
                              formatFixed(ildDb, 3), formatFixed(ipdDegrees, 2)});
        predictions.push_back({{"hz", hertz},
                               {"k", k},
                               {"phase_degrees", degrees},
                               {"ild_db", ildDb},
                               {"ipd_degrees", ipdDegrees}});
    }
    if (!options.json) {
        printOut("Widened by {}.\n\nPredicted differences between the ears, for a tone in the "
                 "left channel and front "
                 "loudspeakers at ±10°:\n{}\n",
                 listed(textsOf(spec.means())), formatTable(table));
    }
    if (!options.json && calibration && result.matchGainDb) {
        printOut(
            "Matched to the original at the predicted ears with {:+.2f} dB, by {}, where {}.\n",
            result.matchGainDb->value(), translated(matchingModel()->title),
            calibration->describe());
    } else if (!options.json) {
        printOut("Widening changes the loudness at the ears. For a comparison, add --match.\n");
    }
    printProcessed(result, options,
                   {{"front_delay_ms",
                     spec.mode == WideningMode::Phase ? 0 : 1000 * spec.frontDelay().count()},
                    {"match_gain_db", orNull(result.matchGainDb)},
                    {"predictions", predictions}});
}

void addProcessOptions(CLI::App& command, ProcessOptions& options) {
    command.add_option("IN", options.request.in, "A sound file")->required()->type_name("");
    requireEnding(
        *command.add_option("--out", options.request.out, "The file to write")->required(),
        {".wav", ".flac"});
    addForceFlag(command, options.request.overwrite);
    addJsonFlag(command, options.json);
}

void addWidenCommand(CLI::App& app) {
    const auto [command, options] = addCommand<ProcessOptions>(
        app, "widen", "Widen a stereo image by phase shifting, precedence or both",
        "auricle widen opera.flac --mode combined --crossover 1000 --out wide.wav", runWiden);
    addProcessOptions(command, options);
    WideningSpec& spec = options.widening;
    addChoiceOption(command, "--mode", spec.mode, kWideningModes,
                    "The last two give four channels (default: phase)");
    CLI::Option* const k =
        addNumberOption(command, "--k", spec.k, {0, 1}, "The share taken from the other channel");
    command.add_flag("--table", spec.byTable, "Set it per frequency, by the paper's table")
        ->excludes(k);
    addNumberOption(command, "--distance", spec.listenerDistanceM, {0.1, 50},
                    "Metres to the listener");
    addNumberOption(command, "--wall", spec.wallDistanceM, {0, 50},
                    "Metres from the loudspeakers to the side walls");
    addNumberOption(command, "--delay", spec.frontDelayMs, {0, 100},
                    "Of the front, in ms (default: from those two)");
    addNumberOption(command, "--crossover", spec.crossoverHz, {100, 3500},
                    "Hz: phase shifting below, precedence above");
    addNumberOption(command, "--side-gain", spec.sideGainDb, {-40, 20}, "In dB");
    CLI::Option* const match =
        command.add_flag("--match", options.matches, "Make it as loud at the ears as the original");
    addCalibrationOptions(command, options.calibration);
    for (CLI::Option* const option : command.get_options(
             [](const CLI::Option* each) { return each->get_group() == "Calibration"; })) {
        option->needs(match);
    }
}

} // namespace

void addProcessCommands(CLI::App& app) {
    const auto [filter, filterOptions] = addCommand<ProcessOptions>(
        app, "filter", "Convolve a sound file with a filter",
        "auricle filter inverse.wav recording.wav --out stimulus.wav",
        [](const ProcessOptions& options) {
            printProcessed(filterFile(options.request, options.filter, options.whole), options);
        });
    filter.add_option("FILTER", filterOptions.filter, "An impulse response")
        ->required()
        ->type_name("");
    addProcessOptions(filter, filterOptions);
    filter.add_flag("--whole", filterOptions.whole,
                    "Keep the filter's delay and tail, instead of the sound's timing and length");

    const auto [anchor, anchorOptions] = addCommand<ProcessOptions>(
        app, "anchor", "Make a low-pass anchor",
        "auricle anchor jazz.flac --cutoff 7000 --out anchor70.wav",
        [](const ProcessOptions& options) {
            printProcessed(anchorFile(options.request, options.cutoffHz), options);
        });
    addProcessOptions(anchor, anchorOptions);
    addNumberOption(anchor, "--cutoff", anchorOptions.cutoffHz, {100, 100'000}, "In Hz");
    addWidenCommand(app);
}

} // namespace auricle
