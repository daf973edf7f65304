#include "app/frontend.h"

#include <fmt/format.h>

namespace auricle {

std::vector<std::string> ListenOptions::asArguments() const {
    std::vector<std::string> arguments{"listen", "--listener=" + listener};
    const auto addIf = [&](bool isWanted, const std::string& argument) {
        if (isWanted) {
            arguments.push_back(argument);
        }
    };
    addIf(!device.empty(), "--device=" + device);
    addIf(!language.empty(), "--language=" + language);
    addIf(latency.has_value(),
          fmt::format("--latency={}", 1000 * latency.value_or(Seconds()).count()));
    addIf(startWithSetup, "--setup");
    addIf(onlySetup, "--only-setup");
    addIf(!leadingTo.value_or("").empty(), "--leading-to=" + leadingTo.value_or(""));
    addIf(reconnecting, "--reconnecting");
    addIf(fullScreen, "--full-screen");
    addIf(preview, "--preview");
    arguments.push_back(absolute(study).string());
    return arguments;
}

} // namespace auricle
