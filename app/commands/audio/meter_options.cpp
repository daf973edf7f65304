#include "app/commands/audio/meter_options.h"

#include "app/console.h"

namespace auricle {

void addFilesArgument(CLI::App& command, std::vector<std::filesystem::path>& files) {
    command.add_option("FILE", files, "Sound files of any rate and length")
        ->required()
        ->type_name("");
}

void addCalibrationOptions(CLI::App& command, CalibrationRequest& request) {
    const std::string group = "Calibration";
    CLI::Option* const level =
        addNumberOption(command, "--full-scale-spl", request.fullScaleSplDb, kFullScaleSplLimitsDb,
                        fmt::format("Level of a full-scale sine, in dB SPL (assumed: {})",
                                    request.assumed.fullScaleSplDb.value()))
            ->type_name("DB")
            ->group(group);
    CLI::Option* const pascals =
        command.add_flag("--pascals", request.samplesArePascals, "The samples are pascals")
            ->excludes(level)
            ->group(group);
    CLI::Option* const tone =
        command
            .add_option("--calibrator", request.calibrator, "A recording of a calibrator's tone")
            ->type_name("FILE")
            ->excludes(level, pascals)
            ->group(group);
    addNumberOption(command, "--calibrator-spl", request.calibratorSplDb, kCalibratorLimitsDb,
                    "Level of that tone")
        ->type_name("DB")
        ->needs(tone)
        ->group(group);
    addChoiceOption(command, "--field", request.assumed.field, kSoundFields,
                    "Where the pressure was taken (default: free)")
        ->group(group);
}

Json calibrationJson(const Calibration& calibration) {
    return {{"full_scale_spl_db", calibration.fullScaleSplDb},
            {"assumed", calibration.isAssumed},
            {"pascals_per_unit", calibration.pascalsPerUnit()},
            {"field", keyOf(kSoundFields, calibration.field)}};
}

void addWavOption(CLI::App& command, std::filesystem::path& out, const std::string& description) {
    requireEnding(*command.add_option("--out", out, description)->required(), {".wav"});
}

CLI::Option* addEarFilesOption(CLI::App& command, const std::string& flag,
                               std::vector<std::filesystem::path>& files,
                               const std::string& description) {
    // Told to expect one or two, CLI11 would take the command's next file as the second.
    const auto take = [&files, flag](const std::vector<std::filesystem::path>& given) {
        if (given.size() > 2) {
            throw CLI::ValidationError(flag, "give it at most twice, for left and right");
        }
        files = given;
    };
    return command
        .add_option_function<std::vector<std::filesystem::path>>(
            flag, take, description + "; give it twice for left and right")
        ->allow_extra_args(false)
        ->type_name("FILE");
}

void addMicrophoneOption(CLI::App& command, std::vector<std::filesystem::path>& files) {
    addEarFilesOption(command, "--microphone", files, "The microphone's calibration file");
}

void addPlotOption(CLI::App& command, std::filesystem::path& plot, const std::string& description) {
    requireEnding(*command.add_option("--plot", plot, description), {".svg", ".pdf", ".png"});
}

PlotFile::PlotFile(const std::filesystem::path& path, Overwrite overwrite,
                   const FrontendSource& frontend)
    : m_path(path) {
    if (!path.empty()) {
        m_frontend = &frontend();
        m_file.emplace(path, overwrite);
    }
}

const Catalogue* PlotFile::catalogue(std::string_view languageCode) const {
    return m_frontend != nullptr ? m_frontend->catalogue(languageCode) : nullptr;
}

void PlotFile::write(std::span<const Chart> charts) {
    if (m_file && !charts.empty()) {
        m_file->write(m_frontend->encodeCharts(charts, m_path));
    }
}

void reportFailures(std::span<const std::string> errors) {
    std::ranges::for_each(errors, printError);
    if (!errors.empty()) {
        throw ReportedFailure();
    }
}

} // namespace auricle
