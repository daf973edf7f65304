#include "app/commands/audio/meter_options.h"
#include "app/commands/text_table.h"
#include "app/console.h"
#include "app/workflows/sounds/measure_files.h"
#include "core/metrics/roughness/roughness_meter.h"
#include "core/report/meter_charts.h"
#include "core/report/phrases.h"

namespace auricle {
namespace {

struct MeterOptions {
    MeterRequest request;
    CalibrationRequest calibration;
    std::filesystem::path plot;
    std::string language;
    unsigned threads = 0;
    bool json = false;
};

Json readingJson(Json json, const Reading& reading, Model model) {
    for (const Quantity& quantity : model->values) {
        json[std::string(quantity.key)] = orNull(reading.find(quantity.key));
    }
    if (model->findsContributingBands) {
        json["contributing_bark"] = reading.contributingBark;
        json["spread"] = reading.isSpread;
    }
    json["warnings"] = textsOf(reading.warnings);
    return json;
}

Json measuredJson(const MeasuredFile& result, const MeterSettings& settings) {
    const ModelDescription& info = *settings.model;
    const Measurement& measurement = result.measurement;
    Json json = readingJson({{"file", result.file.string()}, {"model", info.key}}, measurement,
                            settings.model);
    if (info.input == MeterInput::FullScale) {
        json["phon"] = nullptr;
        json["warnings"].push_back("BS.1770 gives no level in phon.");
    }
    if (!result.error.empty()) {
        json["warnings"].push_back(result.error);
        json["error"] = result.error;
    }
    if (!measurement.channels.empty()) {
        json["channel"] = measurement.channel + 1;
        for (const Reading& reading : measurement.channels) {
            json["channels"].push_back(readingJson(Json::object(), reading, settings.model));
        }
    }
    json.update({{"calibration", calibrationJson(settings.calibration)},
                 {"channel_rule", translated(info.channelRule)},
                 {"basis", basisOf(settings)}});
    if (settings.rangeSeconds && result.error.empty()) {
        json["range_s"] = {
            measurement.start.count(),
            withoutRoundingNoise((measurement.start + measurement.duration).count())};
    }
    return json;
}

std::vector<std::string> readingRow(std::string name, const Reading& reading, Model model) {
    std::vector<std::string> row{std::move(name)};
    for (const Quantity& quantity : model->values) {
        const std::optional<double> value = reading.find(quantity.key);
        row.push_back(formatFixed(value, quantity.decimals));
    }
    if (model->findsContributingBands) {
        row.push_back(describeContributingBands(reading));
    }
    return row;
}

void printMeasurements(std::span<const MeasuredFile> results, const MeterSettings& settings) {
    const ModelDescription& info = *settings.model;
    TextTable table{"l" + std::string(info.values.size(), 'r') + "l", {{"File"}, {""}}};
    for (const Quantity& quantity : info.values) {
        table.rows[0].push_back(translated(quantity.name));
        table.rows[1].emplace_back(quantity.unit);
    }
    if (settings.model->findsContributingBands) {
        table.rows[0].emplace_back("Contributing bands");
        table.rows[1].emplace_back("Bark");
    }
    for (const auto& [file, measurement, charts, error] : results) {
        table.rows.push_back(readingRow(file.string(), measurement, settings.model));
        for (std::size_t channel = 0; channel < measurement.channels.size(); ++channel) {
            table.rows.push_back(readingRow(fmt::format("  channel {}", channel + 1),
                                            measurement.channels[channel], settings.model));
        }
    }
    printOut("{}\n\n{}\nCalibration: {}.\n{}\n{}\n", translated(info.title), formatTable(table),
             settings.calibration.describe(), translated(info.channelRule), basisOf(settings));
}

void runMeter(MeterOptions options, const FrontendSource& frontend) {
    MeterRequest& request = options.request;
    PlotFile plot(options.plot, request.overwrite, frontend);
    request.withCharts = !options.plot.empty();
    request.chartLanguage = plot.catalogue(options.language);
    request.settings.withBandLevels = !request.bandsOut.empty();
    request.settings.calibration = calibrate(options.calibration);
    const std::vector<MeasuredFile> results =
        measureFiles(request, ConsoleJob(options.threads).job());

    std::vector<Chart> charts;
    std::vector<std::string> errors;
    Json json = Json::array();
    for (const MeasuredFile& result : results) {
        charts.insert(charts.end(), result.charts.begin(), result.charts.end());
        json.push_back(measuredJson(result, request.settings));
        if (!result.error.empty()) {
            errors.push_back(result.error);
        }
    }
    plot.write(charts);
    if (options.json) {
        printJson(json);
    } else if (errors.size() < results.size()) {
        printMeasurements(results, request.settings);
    }
    for (const MeasuredFile& result : results) {
        printWarnings(textsOf(result.measurement.warnings), result.file.string());
    }
    reportFailures(errors);
}

void addTimeRangeOption(CLI::App& command, std::optional<Interval>& rangeSeconds) {
    static constexpr int kNoEndSeconds = 1'000'000;
    addRangeOption(command, "--range", {0, kNoEndSeconds},
                   "Measure only this stretch, in seconds; without TO, to the end",
                   [&rangeSeconds](Interval seconds) {
                       rangeSeconds = seconds;
                       if (seconds.high == kNoEndSeconds) {
                           rangeSeconds->high = std::numeric_limits<double>::infinity();
                       }
                   })
        ->transform([](const std::string& text) {
            return text.ends_with(':') ? text + std::to_string(kNoEndSeconds) : text;
        })
        ->type_name("FROM:TO");
}

std::pair<CLI::App&, MeterOptions&> addMeterCommand(CLI::App& app, const FrontendSource& frontend,
                                                    const std::string& name,
                                                    const std::string& summary,
                                                    const std::string& example) {
    const auto [command, options] = addCommand<MeterOptions>(
        app, name, summary, example,
        [&frontend](const MeterOptions& parsed) { runMeter(parsed, frontend); });
    addFilesArgument(command, options.request.files);
    command.add_option("--curve", options.request.curveOut, "Write the curves over time")
        ->type_name("OUT.csv");
    command.add_option("--pattern", options.request.patternOut, "Write the pattern over frequency")
        ->type_name("OUT.csv");
    addPlotOption(command, options.plot, "Draw both");
    addLanguageOption(command, options.language);
    command.get_option("--language")->description("Of the figure (default: en)")->needs("--plot");
    addTimeRangeOption(command, options.request.settings.rangeSeconds);
    addForceFlag(command, options.request.overwrite);
    addJobsOption(command, options.threads);
    addJsonFlag(command, options.json);
    addCalibrationOptions(command, options.calibration);
    return {command, options};
}

} // namespace

void addLoudnessCommand(CLI::App& app, const FrontendSource& frontend) {
    const auto [command, options] =
        addMeterCommand(app, frontend, "loudness", "Measure loudness and sharpness",
                        "auricle loudness hammer.wav --calibrator tone.wav --plot hammer.pdf");
    addChoiceOption(command, "--model", options.request.settings.model, loudnessModels(),
                    "(default: iso532-1)");
    command
        .add_option("--bands", options.request.bandsOut,
                    "Write the band levels over time of a 47-band model")
        ->type_name("OUT.csv");
}

void addRoughnessCommand(CLI::App& app, const FrontendSource& frontend) {
    const auto [command, options] = addMeterCommand(
        app, frontend, "roughness", "Measure roughness and find the bands that cause it",
        "auricle roughness engine.wav --full-scale-spl 114 --plot engine.svg");
    options.request.settings.model = models::roughness();
    addNumberOption(command, "--block", options.request.settings.roughnessBlock, {2048, 32'768},
                    "Samples in a block, at 44.1 kHz");
}

} // namespace auricle
