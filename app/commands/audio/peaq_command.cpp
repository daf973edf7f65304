#include "app/commands/audio/meter_options.h"
#include "app/commands/text_table.h"
#include "app/console.h"
#include "app/workflows/sounds/grade_files.h"
#include "core/report/phrases.h"

namespace auricle {
namespace {

struct PeaqOptions {
    PeaqRequest request;
    CalibrationRequest calibration{{peaq::Settings{}.fullScaleSplDb}};
    Calibration used{};
    bool advanced = false;
    bool noAlign = false;
    bool noFloor = false;
    bool details = false;
    unsigned threads = 0;
    bool json = false;
};

Json gradedJson(const GradedPair& pair, const PeaqOptions& options) {
    const peaq::Grade& grade = pair.grade;
    const auto variables = peaq::variablesOf(options.request.settings.version);
    Json movs = Json::object();
    for (std::size_t index = 0; index < variables.size(); ++index) {
        movs[std::string(variables[index].name)] =
            grade.odg ? Json(grade.variables[index]) : Json();
    }
    Json json{{"reference", pair.reference.string()},
              {"test", pair.test.string()},
              {"version", options.advanced ? "advanced" : "basic"},
              {"odg", orNull(grade.odg)},
              {"label", grade.odg ? Json(peaq::impairmentLabel(*grade.odg)) : Json()},
              {"di", orNull(grade.di)},
              {"mushra_2f", orNull(grade.twoFactorScore)},
              {"nmr_db", orNull(grade.noiseToMaskDb)},
              {"si_sdr_db", orNull(grade.siSdrDb)},
              {"movs", movs},
              {"delay_samples", orNull(grade.delay)},
              {"delay_removed", grade.delayRemoved},
              {"level_offset_db", orNull(grade.levelOffsetDb)},
              {"inverted", grade.inverted},
              {"calibration", calibrationJson(options.used)},
              {"warnings", grade.warnings}};
    if (grade.error) {
        json["warnings"].push_back(grade.error->text());
        json["error"] = grade.error->text();
    }
    return json;
}

void printVariables(const GradedPair& pair, peaq::Version version) {
    TextTable table{"lrl"};
    for (const peaq::Variable& variable : peaq::variablesOf(version)) {
        table.rows.push_back({std::string(variable.name),
                              formatFixed(pair.grade.variables[table.rows.size()], 3),
                              std::string(variable.meaning)});
    }
    printOut("\n{}\n{}", pair.test.string(), formatTable(table));
}

void printFolderMeans(std::span<const GradedPair> pairs, const PeaqRequest& request) {
    for (std::size_t argument = 0; argument < request.tests.size(); ++argument) {
        std::vector<double> grades;
        for (const GradedPair& pair : pairs) {
            if (pair.argument == argument && pair.grade.odg) {
                grades.push_back(*pair.grade.odg);
            }
        }
        if (!grades.empty()) {
            printOut(
                "Mean ODG of {}: {} over {} of {}.\n", request.tests[argument].string(),
                formatFixed(meanOf(grades), 2), grades.size(),
                counted("{} pair", std::ranges::count(pairs, argument, &GradedPair::argument)));
        }
    }
}

void printGrades(std::span<const GradedPair> pairs, const PeaqOptions& options) {
    const peaq::Settings& settings = options.request.settings;
    TextTable table{
        "lrlrrrrr",
        {{"Test", "ODG", "Impairment", "DI", "Delay", "2f-model", "NMR (dB)", "SI-SDR (dB)"}}};
    for (const auto& [reference, test, argument, grade] : pairs) {
        table.rows.push_back({test.string(), formatFixed(grade.odg, 2),
                              grade.odg ? peaq::impairmentLabel(*grade.odg) : "no grade",
                              formatFixed(grade.di, 2),
                              grade.delay && settings.align ? std::to_string(*grade.delay) : "-",
                              formatFixed(grade.twoFactorScore, 1),
                              formatFixed(grade.noiseToMaskDb, 1), formatFixed(grade.siSdrDb, 1)});
    }
    printOut("PEAQ {}, based on ITU-R BS.1387, against {}\n\n{}\n",
             options.advanced ? "Advanced" : "Basic", options.request.reference.string(),
             formatTable(table.withoutEmptyColumns()));
    if (is_directory(options.request.reference)) {
        printFolderMeans(pairs, options.request);
    }
    printOut("The ODG runs from about 0 (imperceptible) to -4 (very annoying); the delay is in "
             "samples.\n"
             "Calibration: a full-scale sine is {}{:.1f} dB SPL.\n",
             options.used.isAssumed ? "assumed to be " : "", settings.fullScaleSplDb.value());
    for (const GradedPair& pair : pairs) {
        if (options.details && pair.grade.odg) {
            printVariables(pair, settings.version);
        }
    }
}

void runPeaq(PeaqOptions options) {
    const Calibration calibration = calibrate(options.calibration);
    options.used = {calibration.fullScaleSplDb, SoundField::Free, calibration.isAssumed};
    if (calibration.field != SoundField::Free) {
        printWarning("PEAQ has an outer ear of its own, so --field changes nothing.");
    }
    options.request.settings = {options.advanced ? peaq::Version::Advanced : peaq::Version::Basic,
                                calibration.fullScaleSplDb, !options.noAlign, !options.noFloor};
    const auto [pairs, warnings] = gradeFiles(options.request, ConsoleJob(options.threads).job());

    Json json = Json::array();
    std::vector<std::string> errors;
    for (const GradedPair& pair : pairs) {
        json.push_back(gradedJson(pair, options));
        if (pair.grade.error) {
            errors.push_back(pair.grade.error->text());
        }
    }
    if (options.json) {
        printJson(json);
    } else if (errors.size() < pairs.size()) {
        printGrades(pairs, options);
    }
    printWarnings(warnings);
    for (const GradedPair& pair : pairs) {
        printWarnings(pair.grade.warnings, pair.test.string());
    }
    errors.erase(std::ranges::unique(errors).begin(), errors.end());
    reportFailures(errors);
}

} // namespace

void addPeaqCommand(CLI::App& app) {
    const auto [command, options] = addCommand<PeaqOptions>(
        app, "peaq", "Grade coded audio against its reference, based on ITU-R BS.1387",
        "auricle peaq original.flac opus64.opus mp3.mp3 --advanced\n  auricle peaq originals/ "
        "coded/",
        runPeaq);
    command.add_option("REFERENCE", options.request.reference, "A sound file, or a folder")
        ->required()
        ->type_name("");
    command
        .add_option("TEST", options.request.tests,
                    "Sound files, or folders with the same names inside")
        ->required()
        ->type_name("");
    command.add_flag("--advanced", options.advanced,
                     "Use the Advanced version instead of the Basic");
    command.add_flag("--no-align", options.noAlign, "Do not look for a delay");
    command.add_flag("--no-floor", options.noFloor,
                     "Do not assume 16-bit noise in a cleaner test signal");
    command.add_flag("--details", options.details, "List and explain the model's variables");
    addJobsOption(command, options.threads);
    addJsonFlag(command, options.json);
    addCalibrationOptions(command, options.calibration);
}

} // namespace auricle
