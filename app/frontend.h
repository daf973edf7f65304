#pragma once

#include "core/units.h"

#include <filesystem>
#include <optional>
#include <string>

namespace auricle {

constexpr std::string_view kGuiProgram = "auricle-gui";

struct ListenOptions {
    std::filesystem::path study{};
    std::string listener{};
    /// Empty for the default.
    std::string device{};
    std::optional<Seconds> latency{};
    bool startWithSetup = false;
    bool fullScreen = false;
};

/// What commands need from Qt. Each call returns when its window has been closed.
class Frontend {
public:
    virtual ~Frontend() = default;

    /// The path may be empty.
    virtual void openStudy(const std::filesystem::path& study) = 0;
    virtual void listen(const ListenOptions& options) = 0;
};

} // namespace auricle
