#pragma once

#include "app/workflows/results/publish.h"
#include "core/units.h"

#include <filesystem>
#include <optional>
#include <string>

namespace auricle {

constexpr std::string_view kGuiProgram = "auricle-gui";

struct ListenOptions {
    std::filesystem::path study{};
    std::string listener{};
    /// Empty for the one that is remembered, or else the default.
    std::string device{};
    std::optional<Seconds> latency{};
    bool startWithSetup = false;
    /// There is no session after the set-up.
    bool onlySetup = false;
    /// The program has restarted itself to find a lost device again.
    bool reconnecting = false;
    /// Where the device led before it was lost.
    std::optional<std::string> leadingTo{};
    bool fullScreen = false;
    /// Nothing is stored.
    bool preview = false;
    /// "en" or "ko"; empty for the usual one.
    std::string language{};

    /// The command line that starts this session.
    std::vector<std::string> asArguments() const;
};

/// What commands need from Qt. A process either opens windows or writes files, not both.
class Frontend {
public:
    virtual ~Frontend() = default;

    /// These return when their window has been closed. The path may be empty.
    virtual void openStudy(const std::filesystem::path& study) = 0;
    virtual void listen(const ListenOptions& options) = 0;

    /// These need no display.
    virtual Analysis writeFigure(const FigureRequest& request, const Job& job) = 0;
    virtual Analysis writeReport(const ReportRequest& request, const Job& job) = 0;
    virtual std::string encodeCharts(std::span<const Chart> charts,
                                     const std::filesystem::path& name) = 0;
    /// For a LanguageScope. Null for English.
    virtual const Catalogue* catalogue(std::string_view languageCode) = 0;
};

} // namespace auricle
