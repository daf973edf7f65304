#include "app/commands/audio/meter_options.h"
#include "app/commands/text_table.h"
#include "app/workflows/earphones/compare_curves.h"
#include "core/report/curve_charts.h"
#include "core/report/curve_tables.h"

namespace auricle {
namespace {

struct CurvesOptions {
    std::vector<std::filesystem::path> files;
    CurveRequest request;
    bool isEachAlone = false;
    bool averagesEars = false;
    std::optional<CurveView> view;
    std::filesystem::path plot;
    std::string language;
    Overwrite overwrite = Overwrite::Refuse;
    bool json = false;
};

Json pointsJson(const std::vector<Point>& points, const char* name) {
    return arrayOf(points, [name](Point point) { return Json{{"hz", point.x}, {name, point.y}}; });
}

Json earJson(const EarphoneCurve& earphone, Ear ear) {
    LevelCurve response = curveOfGrid(earphone.mean(ear));
    std::erase_if(response, [&](Point point) { return !earphone.rangeHz.contains(point.x); });
    std::vector<ReseatingBand> bands = reseatingOf(earphone);
    std::erase_if(bands, [ear](const ReseatingBand& band) { return band.ear != ear; });
    const auto bandJson = [](const ReseatingBand& band) {
        return Json{{"hz", band.hertz},
                    {"power_mean_db", band.powerMeanDb},
                    {"sd_db", band.sdDb},
                    {"range_db", band.rangeDb}};
    };
    const std::vector<const Seating*> seatings = earphone.seatingsOf(ear);
    return {{"ear", ear == Ear::Unstated ? Json() : Json(keyOf(kEars, ear))},
            {"seatings", seatings.size()},
            {"reseating", arrayOf(bands, bandJson)},
            {"distortion",
             arrayOf(seatings,
                     [](const Seating* each) { return pointsJson(each->distortion, "percent"); })},
            {"response", pointsJson(response, "db")}};
}

Json earphoneJson(const ComparedCurves& curves, std::size_t index) {
    const EarphoneCurve& earphone = curves.set.earphones[index];
    const std::optional<Balance> balance = balanceOf(earphone);
    const std::optional<PredictedPreference> predicted = predictPreference(earphone, curves.set);
    std::vector<std::string> warnings = curves.sharedWarnings;
    std::ranges::copy(curves.ownWarnings[index], std::back_inserter(warnings));
    return {
        {"name", earphone.name},
        {"files", earphone.files},
        {"balance_db", memberOf(balance, &Balance::meanDb)},
        {"worst_balance_db", balance ? Json(balance->worst.y) : Json()},
        {"worst_balance_hz", balance ? Json(balance->worst.x) : Json()},
        {"model", curves.set.target ? Json(keyOf(kPreferenceModels, curves.set.model)) : Json()},
        {"sd_db", memberOf(predicted, &PredictedPreference::sdDb)},
        {"slope", memberOf(predicted, &PredictedPreference::slopeDbPerLnHz)},
        {"preference", memberOf(predicted, &PredictedPreference::score)},
        {"spl_1khz_db",
         curves.set.isCalibrated ? Json(levelAt(curveOfGrid(earphone.mean()), 1000)) : Json()},
        {"warnings", warnings},
        {"ears", arrayOf(earphone.ears(), [&](Ear ear) { return earJson(earphone, ear); })}};
}

void printCurves(const CurveSet& set) {
    for (const EarphoneCurve& earphone : set.earphones) {
        if (earphone.files.size() > 1) {
            std::vector<std::string> names(earphone.files.size());
            std::ranges::transform(earphone.files, names.begin(), [](const std::string& file) {
                return std::filesystem::path(file).filename().string();
            });
            printOut("Taken as one earphone, {}: {}.\n", earphone.name, listed(names));
        }
        if (set.isCalibrated) {
            printOut("{} plays a full-scale sine of 1 kHz at {:.1f} dB SPL at the eardrum.\n",
                     earphone.name, levelAt(curveOfGrid(earphone.mean()), 1000));
        }
    }
    printOut("\n{}\n{}\n", formatTable(curveTable(set)), describeCurves(set));
}

void runCurves(CurvesOptions options, const FrontendSource& frontend) {
    PlotFile plot(options.plot, options.overwrite, frontend);
    options.request.earphones = groupByEarphone(options.files, options.isEachAlone);
    const ComparedCurves curves = compareCurves(options.request);
    {
        const LanguageScope language(plot.catalogue(options.language));
        const EarsShown ears = options.averagesEars ? EarsShown::Mean : EarsShown::Both;
        const std::vector<Chart> charts =
            options.view ? std::vector{curveChart(curves.set, *options.view, ears)}
                         : curveCharts(curves.set, ears);
        if (options.view && charts.front().curves.empty()) {
            throw Error(whyNoCurves(*options.view));
        }
        plot.write(charts);
    }
    if (options.json) {
        Json json = Json::array();
        for (std::size_t index = 0; index < curves.set.earphones.size(); ++index) {
            json.push_back(earphoneJson(curves, index));
        }
        printJson(json);
    } else {
        printCurves(curves.set);
    }
    printWarnings(curves.warnings());
}

} // namespace

void addCurvesCommand(CLI::App& app, const FrontendSource& frontend) {
    const auto [command, options] = addCommand<CurvesOptions>(
        app, "curves", "Compare earphones' responses, with each other and with a target",
        "auricle curves chu_l.txt chu_r.txt zero_l.txt zero_r.txt --target in-ear.csv --plot "
        "curves.pdf",
        [&frontend](const CurvesOptions& parsed) { runCurves(parsed, frontend); });
    CurveRequest& request = options.request;
    command
        .add_option(
            "FILE", options.files,
            "Impulse responses or curves; names that end in _l, _r, L1 or R2 are one earphone's")
        ->required()
        ->type_name("");
    command.add_flag("--separate", options.isEachAlone,
                     "Take every file as an earphone of its own");
    CLI::Option* const target =
        command.add_option("--target", request.target.file, "A curve from the same kind of rig")
            ->type_name("FILE");
    addChoiceOption(command, "--model", request.target.model, kPreferenceModels,
                    "For the predicted preference (default: by the target's name)")
        ->needs(target);
    addMicrophoneOption(command, request.calibration.microphones);
    CLI::Option* const tone =
        addEarFilesOption(command, "--calibrator", request.calibration.calibrators,
                          "A recording of a calibrator's tone, for dB SPL");
    addNumberOption(command, "--calibrator-spl", request.calibration.calibratorSplDb,
                    kCalibratorLimitsDb, "Level of that tone")
        ->type_name("DB")
        ->needs(tone);
    addPlotOption(command, options.plot, "Draw all earphones together");
    addChoiceOption(command, "--show", options.view, kCurveViews,
                    "Draw only this (default: all that there is)")
        ->needs("--plot");
    command.add_flag("--average-ears", options.averagesEars, "Draw one line for each earphone")
        ->needs("--plot");
    addLanguageOption(command, options.language);
    addForceFlag(command, options.overwrite);
    addJsonFlag(command, options.json);
}

} // namespace auricle
