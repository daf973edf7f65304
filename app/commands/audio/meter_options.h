#pragma once

#include "app/commands/commands.h"
#include "app/commands/json_output.h"
#include "app/workflows/sounds/calibrate.h"
#include "core/chart.h"

/// What the commands that measure sound have in common.
namespace auricle {

void addFilesArgument(CLI::App& command, std::vector<std::filesystem::path>& files);
void addCalibrationOptions(CLI::App& command, CalibrationRequest& request);
Json calibrationJson(const Calibration& calibration);

/// Adds --out, for a file whose samples may exceed full scale.
void addWavOption(CLI::App& command, std::filesystem::path& out, const std::string& description);
/// An option with one file for both ears, which can be given twice for one each.
CLI::Option* addEarFilesOption(CLI::App& command, const std::string& flag,
                               std::vector<std::filesystem::path>& files,
                               const std::string& description);
void addMicrophoneOption(CLI::App& command, std::vector<std::filesystem::path>& files);
/// Adds --plot.
void addPlotOption(CLI::App& command, std::filesystem::path& plot, const std::string& description);

/// The file of --plot. Make it before any other work: the process may have to become auricle-gui
/// and start again.
class PlotFile {
public:
    /// Does nothing if the path is empty.
    PlotFile(const std::filesystem::path& path, Overwrite overwrite,
             const FrontendSource& frontend);

    /// In which to word its charts. Null for English, or if nothing is drawn.
    const Catalogue* catalogue(std::string_view languageCode) const;
    void write(std::span<const Chart> charts);

private:
    std::filesystem::path m_path;
    Frontend* m_frontend = nullptr;
    std::optional<ResultFile> m_file;
};

/// Prints the errors of a batch that went on past them, and ends the command with a failure.
void reportFailures(std::span<const std::string> errors);

} // namespace auricle
