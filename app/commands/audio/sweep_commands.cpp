#include "app/commands/audio/meter_options.h"
#include "app/commands/text_table.h"
#include "app/console.h"
#include "app/platform.h"
#include "app/workflows/earphones/measure_rig.h"
#include "app/workflows/earphones/responses.h"
#include "app/workflows/output/sound_result.h"
#include "core/report/phrases.h"
#include "core/size_limits.h"

#include "core/earphones/earphone_plan.h"
#include <iostream>
#include <set>

namespace auricle {
namespace {

struct SweepOptions {
    SweepSpec spec;
    std::filesystem::path out;
    Overwrite overwrite = Overwrite::Refuse;
    bool json = false;
};

struct DeconvolveOptions {
    DeconvolveRequest request;
    bool json = false;
};

struct RigOptions {
    RigRequest request;
    int repeats = 1;
    bool json = false;
};

Json deconvolutionJson(const Deconvolution& result) {
    Json channels = Json::array();
    for (const EarMeasurement& ear : result.ears) {
        channels.push_back({{"channel", ear.channel + 1},
                            {"sweeps", ear.sweeps},
                            {"dropout_s", ear.dropout ? Json(ear.dropout->count()) : Json()},
                            {"delay_samples", ear.delay},
                            {"snr_db", ear.signalToNoiseDb},
                            {"distortion_percent", orNull(ear.distortionPercent())},
                            {"second_harmonic_db", orNull(ear.secondHarmonicDb)},
                            {"third_harmonic_db", orNull(ear.thirdHarmonicDb)},
                            {"drift_ppm", orNull(ear.driftPpm)}});
    }
    return {{"rate_hz", result.impulse.rateHz()},
            {"taps", result.impulse.frames()},
            {"channels", channels},
            {"corrected_drift_ppm", result.correctedPpm},
            {"imbalance_db", orNull(result.imbalanceDb)}};
}

void printDeconvolution(const Deconvolution& result) {
    TextTable table{"rrrrrr",
                    {{"Channel", "Delay (samples)", "(ms)", "Signal to noise (dB)",
                      "Distortion (%)", "Drift (ppm)"}}};
    for (const EarMeasurement& ear : result.ears) {
        table.rows.push_back(
            {std::to_string(ear.channel + 1), std::to_string(ear.delay),
             formatFixed(1000 * toSeconds(ear.delay, result.impulse.rateHz()).count(), 2),
             formatFixed(ear.signalToNoiseDb, 1),
             ear.driftPpm && !ear.dropout && !ear.distortionPercent()
                 ? "under the noise"
                 : formatFixed(ear.distortionPercent(), 2),
             formatFixed(ear.driftPpm, 0)});
    }
    printOut("{}", formatTable(table));
    if (result.correctedPpm != 0) {
        printOut("Corrected for a drift of {:+.0f} ppm.\n", result.correctedPpm);
    }
    if (result.imbalanceDb) {
        printOut("Imbalance, left minus right: {} dB.\n", formatFixed(result.imbalanceDb, 1));
    }
}

void runSweep(const SweepOptions& options) {
    const Sound sweep = makeSweep(options.spec);
    SoundResult(options.out, options.overwrite).write(sweep);
    if (options.json) {
        printJson({{"file", options.out.string()},
                   {"rate_hz", sweep.rateHz()},
                   {"frames", sweep.frames()}});
    } else {
        printOut(
            "Wrote {}: {} s at {} Hz, peaking at {} dB full scale. Start with the volume low.\n",
            options.out.string(), options.spec.seconds, sweep.rateHz(),
            options.spec.levelDbfs.value());
    }
}

void runDeconvolve(const DeconvolveOptions& options) {
    const Deconvolution result = deconvolveFiles(options.request);
    if (options.json) {
        Json json = deconvolutionJson(result);
        json.update({{"file", options.request.out.string()}, {"warnings", result.warnings}});
        printJson(json);
    } else {
        printDeconvolution(result);
        printOut("Wrote {}.\n", options.request.out.string());
    }
    printWarnings(result.warnings);
}

RigMeasurement measureWithMeter(const RigRequest& request) {
    const ConsoleJob console(1);
    return measureRig(
        request,
        [&console](Decibels peakDbfs, double fractionDone) {
            const auto lit =
                static_cast<std::size_t>(std::clamp(peakDbfs.value() / 2 + 30, 0.0, 30.0));
            console.job().report(
                fmt::format("Input [{:<30}] {:4.0f} dBFS", std::string(lit, '#'), peakDbfs.value()),
                std::lround(1000 * fractionDone), 1000);
        },
        console.job());
}

void runRig(const RigOptions& options) {
    reachSoundServer();
    std::vector<RigRequest> seatings(options.repeats, options.request);
    for (int index = 0; options.repeats > 1 && index < options.repeats; ++index) {
        seatings[index].out = nameOfSeating(options.request.out, index + 1);
        // Nobody should reseat a headphone four times to learn that the fifth name is taken.
        const OutputFile probe(seatings[index].out, options.request.overwrite);
    }
    Json all = Json::array();
    for (const RigRequest& request : seatings) {
        if (std::string line; !all.empty()) {
            std::cerr << fmt::format("Reseat it, then press Enter for seating {} of {}.\n",
                                     all.size() + 1, options.repeats);
            std::getline(std::cin, line);
        }
        const RigMeasurement result = measureWithMeter(request);
        all.push_back(result.response ? deconvolutionJson(*result.response) : Json::object());
        all.back().update({{"file", request.out.string()},
                           {"device", result.device},
                           {"input_device", result.inputDevice},
                           {"device_rate_hz", result.deviceRateHz},
                           {"input_peak_dbfs", result.inputPeakDbfs},
                           {"warnings", result.warnings}});
        if (!options.json) {
            printOut("From {} to {} at {} Hz.\n", result.device, result.inputDevice,
                     result.deviceRateHz);
        }
        if (!options.json && result.response) {
            printDeconvolution(*result.response);
        }
        if (!options.json) {
            printOut("Wrote {}. The input peaked at {:.1f} dB full scale.\n", request.out.string(),
                     result.inputPeakDbfs.value());
        }
        printWarnings(result.warnings);
    }
    if (options.json) {
        printJson(all);
    }
}

void addSweepOptions(CLI::App& command, SweepSpec& spec) {
    addNumberOption(command, "--seconds", spec.seconds, {0.5, 120}, "The sweep's length");
    addNumberOption(command, "--level", spec.levelDbfs, {-80, 0}, "Its peaks, in dB full scale");
    addRangeOption(command, "--band", {1, 192'000}, "Its range in Hz (default: 10:22000)",
                   [&spec](Interval band) { spec.bandHz = band; });
}

void addDriftOption(CLI::App& command, std::optional<double>& driftPpm) {
    addNumberOption(command, "--drift", driftPpm, kDriftLimitsPpm,
                    "Clock drift to correct, or 0 for none (default: as found)")
        ->type_name("PPM");
}

void addChoiceOfRecording(CLI::App& command, RecordingChoice& choice) {
    command
        .add_option_function<std::vector<int>>(
            "--channel",
            [&choice](std::vector<int> channels) {
                if (std::set(channels.begin(), channels.end()).size() != channels.size()) {
                    throw CLI::ValidationError("--channel", "name each channel once");
                }
                std::ranges::for_each(channels, [](int& channel) { --channel; });
                choice.channels = std::move(channels);
            },
            "The recording's channel, or the left and the right ear's (default: all)")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(CLI::Range(1, 256).description(""))
        ->type_name("N|L,R");
    command
        .add_option_function<int>(
            "--nth", [&choice](int number) { choice.sweep = number - 1; },
            "Which sweep to use, if it was recorded several times")
        ->check(CLI::Range(1, 999).description(""))
        ->type_name("N");
    addDriftOption(command, choice.driftPpm);
}

void addRigCommand(CLI::App& app) {
    const auto [command, options] = addCommand<RigOptions>(
        app, "measure", "Play a sweep and record the impulse response, or record excerpts",
        "auricle measure --out hd650.wav --repeats 5\n  auricle measure --excerpts jazz.flac "
        "pop.flac --out earphone1.wav",
        runRig);
    RigRequest& request = options.request;
    addWavOption(command, request.out, "The impulse response, or the take of the excerpts");
    command
        .add_option("--device", request.device,
                    "A name from 'auricle devices', or part of one; it is remembered")
        ->type_name("NAME");
    command.add_option("--input-device", request.inputDevice, "To record with another")
        ->type_name("NAME");
    for (const auto& [flag, channels] :
         {std::pair("--outputs", &request.outputs), {"--inputs", &request.inputs}}) {
        command.add_option(flag, *channels, "The left and the right ear's channel (default: 1,2)")
            ->delimiter(',')
            ->check(CLI::Range(1, 256).description(""))
            ->type_name("L,R");
    }
    addSweepOptions(command, request.sweep);
    addNumberOption(command, "--rate", request.sweep.rateHz,
                    {limits::kMinRateHz, limits::kMaxRateHz}, "")
        ->description("In Hz (default: the device's)");
    addNumberOption(command, "--taps", request.taps, kTapLimits, "Samples of the response to keep");
    addNumberOption(command, "--repeats", options.repeats, {1, 99},
                    "Seatings, written as NAME-1.wav and so on");
    addDriftOption(command, request.driftPpm);
    command.add_flag("--in-turn", request.earsInTurn, "Sweep one ear after the other");
    command.add_option("--excerpts", request.excerpts, "Play these instead, lowered by --level")
        ->type_name("FILE");
    addForceFlag(command, request.overwrite);
    addJsonFlag(command, options.json);
}

} // namespace

void addSweepCommands(CLI::App& app) {
    const auto [sweep, sweepOptions] = addCommand<SweepOptions>(
        app, "sweep", "Write a logarithmic sweep", "auricle sweep --out sweep.wav", runSweep);
    requireEnding(*sweep.add_option("--out", sweepOptions.out, "The file to write")->required(),
                  {".wav", ".flac"});
    addSweepOptions(sweep, sweepOptions.spec);
    addNumberOption(sweep, "--rate", sweepOptions.spec.rateHz,
                    {limits::kMinRateHz, limits::kMaxRateHz}, "In Hz");
    addForceFlag(sweep, sweepOptions.overwrite);
    addJsonFlag(sweep, sweepOptions.json);

    addRigCommand(app);

    const auto [command, options] = addCommand<DeconvolveOptions>(
        app, "deconvolve", "Turn a recorded sweep into an impulse response",
        "auricle deconvolve sweep.wav recording.wav --out hd650.wav", runDeconvolve);
    command.add_option("SWEEP", options.request.sweep, "The sweep that was played")
        ->required()
        ->type_name("");
    command.add_option("RECORDING", options.request.recording, "With the ears together or in turn")
        ->required()
        ->type_name("");
    addWavOption(command, options.request.out, "The impulse response");
    addNumberOption(command, "--taps", options.request.taps, kTapLimits, "Samples to keep");
    addChoiceOfRecording(command, options.request.choice);
    addForceFlag(command, options.request.overwrite);
    addJsonFlag(command, options.json);
}

} // namespace auricle
